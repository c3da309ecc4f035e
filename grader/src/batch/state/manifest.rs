//! What a finished run was: with its records, enough to write every output again.

use serde::{Deserialize, Serialize};

use crate::batch::adjust::Rules;
use crate::batch::identity::Identity;
use crate::batch::people::Sheets;
use crate::batch::setup::Setup;
use crate::batch::shard::Shard;
use crate::sys::digest::Digest;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Manifest {
    pub setup: Setup,
    pub shard: Option<Shard>,
    /// For a shard, of the work of the whole class, so that shards of different downloads do not merge.
    pub input: Option<Digest>,
    /// Everyone, also in a shard.
    pub class: Vec<Identity>,
    /// The index in `class` of each submission that this run handled, with the checksum of its record.
    pub records: Vec<(usize, Digest)>,
    pub ignored: Vec<String>,
    pub missing_protections: Vec<String>,
    pub sheets: Sheets,
    #[serde(default)]
    pub rules: Rules,
    /// The code that students were given.
    #[serde(default)]
    pub template: Vec<String>,
}

impl Manifest {
    /// For a class of which a part was graded on another machine, or at another time.
    pub fn add_missing_protections(&mut self, others: &[String]) {
        for lack in others {
            if !self.missing_protections.contains(lack) {
                self.missing_protections.push(lack.clone());
            }
        }
    }
}
