//! Narrowing a course to some of its exercises.

use std::collections::BTreeSet;

use super::{Course, Exercise, ExerciseId};
use crate::error::{Error, Result};
use crate::sys::text::{self, did_you_mean};

impl Course {
    /// Keeps the exercises that are among `ids` and have one of `tags`. An empty list asks nothing.
    pub fn select(mut self, ids: &[String], tags: &[String]) -> Result<Self> {
        let ids: Vec<ExerciseId> = ids.iter().map(|id| Ok(self.find(id)?.id.clone())).collect::<Result<_>>()?;
        let has_tag =
            |exercise: &Exercise, tag: &String| exercise.tags.iter().any(|own| own.eq_ignore_ascii_case(tag.trim()));
        if let Some(unknown) = tags.iter().find(|tag| !self.exercises.iter().any(|exercise| has_tag(exercise, tag))) {
            let known: BTreeSet<&str> = self.exercises.iter().flat_map(|e| &e.tags).map(String::as_str).collect();
            return Err(Error::input(format!("no exercise has the tag `{unknown}`"), did_you_mean(unknown, known)));
        }
        let dropped: Vec<Exercise>;
        (self.exercises, dropped) = self.exercises.into_iter().partition(|exercise| {
            (ids.is_empty() || ids.contains(&exercise.id))
                && (tags.is_empty() || tags.iter().any(|tag| has_tag(exercise, tag)))
        });
        if self.exercises.is_empty() {
            return Err(Error::input("none of those exercises has that tag", "leave out --only or --tag"));
        }
        for file in dropped.iter().flat_map(Exercise::public_tests) {
            if !self.exercises.iter().flat_map(Exercise::public_tests).any(|kept| kept == file) {
                self.template.remove(file);
            }
        }
        let unread = std::mem::take(&mut self.unread).into_iter().filter_map(|id| id.try_into().ok());
        for id in dropped.into_iter().map(|exercise| exercise.id).chain(unread) {
            let mut types = self.exercises.iter().flat_map(|exercise| exercise.signature.course_types());
            if self.find(id.as_str()).is_err() && types.all(|ty| ty.module != id.as_str()) {
                self.drop_stub(&id);
            }
        }
        Ok(self)
    }

    fn drop_stub(&mut self, id: &ExerciseId) {
        self.template.remove(&id.file());
        if let Some(root) = self.template.get_mut("src/lib.rs") {
            let declaration = format!("pub mod {id};");
            let source = text::decode_lines(root);
            *root =
                source.split_inclusive('\n').filter(|line| line.trim() != declaration).collect::<String>().into_bytes();
        }
    }
}
