//! One version of a submission, where a student made several attempts or commits.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::bundle::Bundle;

#[derive(Default)]
pub struct Version {
    pub bundle: Bundle,
    pub origin: Origin,
    /// How it was chosen.
    pub note: Option<String>,
}

/// Which version of a student's work was read, where there were several.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Origin {
    /// The local time in the names of its files.
    pub attempt: Option<String>,
    pub commit: Option<Commit>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Commit {
    pub id: String,
    /// The committer's date, which the student's own machine set.
    pub time: Timestamp,
    /// How many commits follow it.
    pub later: usize,
    /// The time by which it was chosen.
    pub cutoff: Timestamp,
}

impl Commit {
    pub fn short(&self) -> &str {
        self.id.get(..10).unwrap_or(&self.id)
    }
}
