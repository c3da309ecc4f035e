//! The flags that `init` and `gradescope` share.

use super::job::Job;
use super::origin::Origin;
use super::settings::{Checksum, Commit, DownloadUrl, GitUrl, Pin, RustVersion};
use crate::engine::Engine;
use crate::error::Result;

/// Which grader and which compiler a service uses.
#[derive(clap::Args)]
pub struct Pins {
    /// The address of a released grader for Linux, which the service downloads
    #[arg(long, value_name = "URL", requires = "grader_sha256", conflicts_with = "grader_git")]
    grader_url: Option<DownloadUrl>,
    /// Its checksum. A file with another is never run
    #[arg(long, value_name = "HEX", requires = "grader_url")]
    grader_sha256: Option<Checksum>,
    /// The Git repository that the service builds the grader from, instead
    #[arg(long, value_name = "URL", requires = "grader_rev")]
    grader_git: Option<GitUrl>,
    /// The commit of it to build, in full
    #[arg(long, value_name = "COMMIT", requires = "grader_git")]
    grader_rev: Option<Commit>,
    /// The release of Rust that the service grades with [default: this machine's]
    #[arg(long, value_name = "X.Y.Z")]
    rust: Option<RustVersion>,
}

impl Pins {
    pub fn grader(&self) -> Option<Origin> {
        let download = self.grader_url.clone().zip(self.grader_sha256.clone());
        let download = download.map(|(url, checksum)| Origin::Download(url, checksum));
        download.or(Pin::new(self.grader_git.as_ref(), self.grader_rev.as_ref()).map(Origin::Git))
    }

    pub fn job(&self, engine: Engine, flags: Vec<String>) -> Result<Job> {
        Ok(Job { rust: self.rust.clone().map_or_else(RustVersion::installed, Ok)?, engine, flags })
    }
}
