//! What the grading of every submission shares: the course, the seed, the tools and the answers so far.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock};

use super::activity::Activity;
use super::answers::Answers;
use super::store::Store;
use super::tools::Tools;
use crate::build;
use crate::course::signature::random_source;
use crate::course::{Course, Exercise, ExerciseId, Seed, handout};
use crate::error::{Error, Result};
use crate::submission::Sources;
use crate::sys::digest::Digest;

pub struct Context<'a> {
    pub course: &'a Course,
    pub seed: Seed,
    pub tools: Arc<Tools>,
    pub reference: Sources,
    /// Of the reference crate and the tools.
    pub reference_digest: Digest,
    exercises: HashMap<ExerciseId, PerExercise>,
}

struct PerExercise {
    digest: Digest,
    store: OnceLock<Result<Store>>,
    activity: Mutex<Option<Activity>>,
}

impl<'a> Context<'a> {
    pub fn new(tools: Arc<Tools>, course: &'a Course, seed: Seed) -> Self {
        let reference = Sources::from_tree(course.reference.clone());
        let ring = course.template.get(&build::ring_file()).cloned().unwrap_or_default();
        let (_, random) = random_source(&course.template).unwrap_or_default();
        let reference_digest = tools.identity.and(reference.digest()).and(ring).and(random);
        let describe = |exercise: &Exercise| {
            let answers =
                course.handout.as_ref().and_then(|handout| handout.answers.get(&handout::answers_file(&exercise.id)));
            // A file of answers ends with a digest of itself.
            let seal = answers.and_then(|bytes| bytes.last_chunk::<32>()).copied().unwrap_or_default();
            let digest = reference_digest.and(&exercise.text).and(seed.to_string()).and(seal);
            let digest = digest.and(exercise.signature.identity());
            let suites = exercise.parts.iter().filter_map(|part| course.suite(part));
            let digest = suites.fold(digest, |digest, suite| digest.and(suite.digest()).and(exercise.module()));
            (exercise.id.clone(), PerExercise { digest, store: OnceLock::new(), activity: Mutex::new(None) })
        };
        let exercises = course.exercises.iter().map(describe).collect();
        Self { course, seed, tools, reference, reference_digest, exercises }
    }

    /// Of all that an exercise's grade depends on, but for the student's sources.
    pub fn digest(&self, exercise: &Exercise) -> Digest {
        self.exercises[&exercise.id].digest
    }

    pub fn activity(&self, exercise: &Exercise) -> Option<Activity> {
        *self.exercises[&exercise.id].activity.lock().ok()?
    }

    pub fn set_activity(&self, exercise: &Exercise, activity: impl Into<Option<Activity>>) {
        if let Ok(mut current) = self.exercises[&exercise.id].activity.lock() {
            *current = activity.into();
        }
    }

    pub fn store(&self, exercise: &Exercise) -> Result<&Store> {
        let load = || {
            let Some(handout) = &self.course.handout else {
                let cached = self.tools.cache.get(self.answers_key(exercise));
                return Ok(Store::new(cached.and_then(|bytes| Answers::from_bytes(&bytes)).unwrap_or_default()));
            };
            let name = handout::answers_file(&exercise.id);
            let answers = handout.answers.get(&name).and_then(|bytes| Answers::from_bytes(bytes));
            let path = self.course.folder.join(handout::ANSWERS).join(name);
            answers.map(Store::new).ok_or_else(|| Error::in_file(&path, "it is missing or damaged", handout::REPLACE))
        };
        self.exercises[&exercise.id].store.get_or_init(load).as_ref().map_err(Clone::clone)
    }

    /// Caches the reference's answers, if there are new ones.
    pub fn save_answers(&self, exercise: &Exercise) {
        if let Some(Ok(store)) = self.exercises[&exercise.id].store.get()
            && let Some(bytes) = store.answers_if_grown()
        {
            self.tools.cache.put(self.answers_key(exercise), &bytes);
        }
    }

    fn answers_key(&self, exercise: &Exercise) -> Digest {
        self.digest(exercise).and("answers")
    }
}
