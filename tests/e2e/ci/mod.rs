//! Grading in CI. `.ci/install-test` covers installing.

mod actions;
mod classroom50;
mod github;
mod gitlab;
mod gradescope;
mod init;
mod outputs;
mod world;
