//! Grading in CI. `.ci/install-test` covers installing.

mod actions;
mod classroom50;
mod devcontainer;
mod download;
mod engines;
mod github;
mod gitlab;
mod gradescope;
mod init;
mod jobs;
mod outputs;
mod release;
mod world;
