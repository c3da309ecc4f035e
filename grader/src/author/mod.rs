//! What a course's author does: add exercises, prove the course, and make the handout.

pub mod audit;
pub mod checkers;
pub mod finding;
pub mod handout;
mod margins;
pub mod samples;
pub mod scaffold;
mod stub;
mod suites;
mod variables;
