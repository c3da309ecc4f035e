//! What makes a course folder a handout: a manifest, and a file of recorded answers per exercise.

use std::path::Path;

use serde::Deserialize;

use super::{ExerciseId, Seed};
use crate::error::{Error, Result};
use crate::sys::files::{self, Tree};
use crate::sys::text;

pub const MANIFEST: &str = "handout.toml";
pub const ANSWERS: &str = "answers";
/// The next step for a handout that does not hold together.
pub const REPLACE: &str = "get a fresh copy of the handout; after a change to a spec, the teacher must make it anew";
const VERSION: u32 = 1;

pub struct Handout {
    pub seed: Seed,
    /// By [`answers_file`].
    pub answers: Tree,
}

pub fn answers_file(id: &ExerciseId) -> String {
    format!("{id}.bin")
}

impl Handout {
    pub fn read(folder: &Path, files: &Tree) -> Result<Option<Self>> {
        #[derive(Deserialize)]
        struct Manifest {
            version: u32,
            // As text, because a TOML integer stops at 2^63.
            seed: String,
        }
        let Some(bytes) = files.get(MANIFEST) else { return Ok(None) };
        let path = folder.join(MANIFEST);
        let damaged = |cause: &dyn std::fmt::Display| Error::in_file(&path, cause, REPLACE);
        let manifest: Manifest =
            toml::from_str(&text::decode_lines(bytes)).map_err(|error| damaged(&error.message()))?;
        if manifest.version != VERSION {
            let cause =
                format!("this handout is of version {}, and this grader reads version {VERSION}", manifest.version);
            return Err(Error::in_file(&path, cause, "install a newer grader"));
        }
        Ok(Some(Self {
            seed: manifest.seed.parse().map_err(|cause| damaged(&cause))?,
            answers: files::subtree(files, ANSWERS),
        }))
    }

    pub fn files(&self) -> Tree {
        let manifest = format!("version = {VERSION}\nseed = \"{}\"\n", self.seed);
        files::under(ANSWERS, &self.answers).chain([(MANIFEST.to_owned(), manifest.into_bytes())]).collect()
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::btree_map;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn a_handout_reads_back_as_it_was_written(seed: u64, answers in btree_map("[a-z]{1,5}\\.bin", any::<Vec<u8>>(), 0..3)) {
            let files = Handout { seed: Seed(seed), answers: answers.clone() }.files();
            let read = Handout::read(Path::new(""), &files).unwrap().unwrap();
            prop_assert_eq!((read.seed, read.answers), (Seed(seed), answers));
        }
    }
}
