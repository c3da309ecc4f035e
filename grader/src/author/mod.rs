//! What a course's author does: add exercises, prove the course, and make the handout.

pub mod audit;
pub mod handout;
pub mod samples;
pub mod scaffold;
mod stub;
mod suites;
mod variables;
