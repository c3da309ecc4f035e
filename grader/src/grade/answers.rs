//! The reference's recorded answers to one exercise. The cache holds them, and so does a handout.
//!
//! Their file is `MAGIC`, the version, the number of meters, the entries and a digest of all that. Numbers are LEB128.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::course::Meter;
use crate::run::Counts;
use crate::run::wire::{self, Reader};
use crate::sys::digest::Digest;

const MAGIC: &[u8] = b"grader answers\n";
const VERSION: u8 = 2;
/// Version 1 did not state it.
const METERS_IN_VERSION_1: usize = 7;

#[derive(PartialEq)]
pub struct Recorded {
    pub counts: Counts,
    /// Of the answer in canonical form.
    pub digest: Digest,
    /// Left out where it is long.
    pub answer: Option<Vec<u8>>,
}

impl Recorded {
    /// A required panic. It is recorded as the empty answer, which no function gives.
    pub fn panic(counts: Counts) -> Self {
        Self { counts, digest: Digest::of(""), answer: None }
    }

    pub fn is_panic(&self) -> bool {
        self.digest == Digest::of("")
    }
}

/// By the digest of the input.
#[derive(Default)]
pub struct Answers {
    pub entries: BTreeMap<Digest, Arc<Recorded>>,
}

impl Answers {
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut out = [MAGIC, &[VERSION, Meter::ALL.len() as u8]].concat();
        for (input, recorded) in &self.entries {
            // An answer is never empty, so that can stand for none.
            for bytes in [input.as_ref(), recorded.digest.as_ref(), recorded.answer.as_deref().unwrap_or_default()] {
                wire::put(bytes.len() as u128, &mut out);
                out.extend_from_slice(bytes);
            }
            recorded.counts.0.iter().for_each(|count| wire::put((*count).into(), &mut out));
        }
        out.extend(Digest::of(&out).bytes());
        out
    }

    /// `None` if it is damaged, or of another version.
    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        let (content, _) =
            bytes.split_last_chunk::<32>().filter(|(content, seal)| Digest::of(content).bytes() == **seal)?;
        let (meters, entries) = match content.strip_prefix(MAGIC)? {
            [1, entries @ ..] => (METERS_IN_VERSION_1, entries),
            [VERSION, meters, entries @ ..] => (usize::from(*meters), entries),
            _ => return None,
        };
        let mut reader = Reader::new(entries);
        let mut answers = Self::default();
        while !reader.is_done() {
            let mut digest = || <[u8; 32]>::try_from(reader.bytes()?).ok().map(Digest::from);
            let (input, digest) = (digest()?, digest()?);
            let answer = Some(reader.bytes()?.to_vec()).filter(|answer| !answer.is_empty());
            let mut counts = Counts::default();
            for count in counts.0.get_mut(..meters)? {
                *count = reader.number()?;
            }
            answers.entries.insert(input, Arc::new(Recorded { counts, digest, answer }));
        }
        Some(answers)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(64))]

        #[test]
        fn answers_come_back_whole_or_not_at_all(answers: Vec<(u64, Vec<u8>)>, place: prop::sample::Index, flip in 1..=255u8) {
            let record = |(count, answer): &(u64, Vec<u8>)| Recorded {
                counts: Counts([*count; Meter::ALL.len()]),
                digest: Digest::of(answer),
                answer: Some(answer.clone()).filter(|answer| !answer.is_empty()),
            };
            let key = |index: usize| Digest::of(index.to_string());
            let entries = answers.iter().enumerate().map(|(index, answer)| (key(index), Arc::new(record(answer))));
            let written = Answers { entries: entries.collect() };
            let mut bytes = written.to_bytes();
            prop_assert!(Answers::from_bytes(&bytes).is_some_and(|read| read.entries == written.entries));
            *place.get_mut(&mut bytes) ^= flip;
            prop_assert!(Answers::from_bytes(&bytes).is_none());
        }
    }
}
