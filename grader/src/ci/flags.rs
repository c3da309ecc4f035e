//! The flags that `init --ci` and `gradescope` share.

use super::settings::{Commit, GitUrl, Job, Pin, RustVersion};
use crate::error::Result;

/// Which grader and which compiler a service uses.
#[derive(clap::Args)]
pub struct Tools {
    /// The Git repository that the service builds the grader from
    #[arg(long, value_name = "URL", requires = "grader_rev")]
    grader_git: Option<GitUrl>,
    /// The commit of it to build, in full
    #[arg(long, value_name = "COMMIT", requires = "grader_git")]
    grader_rev: Option<Commit>,
    /// The release of Rust that the service grades with [default: this machine's]
    #[arg(long, value_name = "X.Y.Z")]
    rust: Option<RustVersion>,
}

impl Tools {
    pub fn grader(&self) -> Option<Pin> {
        Pin::new(self.grader_git.as_ref(), self.grader_rev.as_ref())
    }

    pub fn job(&self, flags: Vec<String>) -> Result<Job> {
        let rust = self.rust.clone().map_or_else(RustVersion::installed, Ok)?;
        Ok(Job { rust, flags })
    }
}
