//! One part of a class, for one machine.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::identity::SubmissionId;
use crate::sys::digest::Digest;

const MAX_SHARDS: u32 = 100_000;

/// Part `index` of `count`, from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shard {
    pub index: u32,
    pub count: u32,
}

impl Shard {
    /// Decided by the id alone, so that a late submission moves nobody else away from their saved results.
    pub fn holds(self, id: &SubmissionId) -> bool {
        let [a, b, c, d, ..] = Digest::of(&id.0).bytes();
        u32::from_le_bytes([a, b, c, d]) % self.count == self.index - 1
    }
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let numbers = text.split_once('/').and_then(|(index, count)| Some((index.parse().ok()?, count.parse().ok()?)));
        match numbers {
            Some((index, count)) if (1..=count).contains(&index) && count <= MAX_SHARDS => Ok(Self { index, count }),
            _ => Err(format!("write K/N, such as 2/8, with K from 1 to N and N at most {MAX_SHARDS}")),
        }
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(256))]

        #[test]
        fn only_a_shard_within_its_count_is_read_and_it_reads_back(index in 0..12u32, count in 0..12u32) {
            let text = format!("{index}/{count}");
            let read = text.parse::<Shard>().ok().map(|shard| shard.to_string());
            prop_assert_eq!(read, (1 <= index && index <= count).then_some(text));
        }

        #[test]
        fn every_submission_is_in_exactly_one_shard(id: String, count in 1..40u32) {
            let id = SubmissionId(id);
            prop_assert_eq!((1..=count).filter(|&index| Shard { index, count }.holds(&id)).count(), 1);
        }
    }
}
