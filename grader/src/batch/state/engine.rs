//! An output folder keeps to one engine, since their counts of steps and memory differ a little.

use std::fs;

use super::file::{Unusable, load, save};
use super::{RECORDS, State};
use crate::engine::Engine;
use crate::error::{Error, Result};

/// It is written before any record, so it speaks for a run that was cut short too.
const FILE: &str = "engine";

impl State {
    /// Refuses a folder that holds grades from another engine, and marks any other as this one's.
    pub fn keep_to(&self, engine: Engine) -> Result<()> {
        let path = self.folder.join(FILE);
        let has_grades = fs::read_dir(self.folder.join(RECORDS)).is_ok_and(|mut records| records.next().is_some());
        let earlier = match load(&path) {
            Ok((earlier, _)) => earlier,
            Err(Unusable::Absent) => Engine::of_old_files(),
            // Each grade is tied to its engine as well, so one from another is made again.
            Err(_) => engine,
        };
        if has_grades && earlier != engine {
            return Err(Error::in_file(
                self.folder.parent().unwrap_or(&self.folder),
                format!("it holds grades from the {earlier} engine, and these would come from the {engine} engine"),
                format!("grade with `--engine {earlier}`, or name another --out"),
            ));
        }
        save(&path, &engine).map(drop)
    }
}
