//! What a class was graded with.

use serde::{Deserialize, Serialize};

use crate::course::{ExerciseId, Points, Seed};
use crate::engine::Engine;
use crate::grade::Grader;
use crate::sys::digest::Digest;

/// What must be the same for two grades to be comparable.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Setup {
    pub seed: Seed,
    #[serde(default = "Engine::of_old_files")]
    pub engine: Engine,
    pub exercises: Vec<Heading>,
    pub course: Digest,
    pub tools: Digest,
    pub is_built_in: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Heading {
    pub id: ExerciseId,
    pub title: String,
    pub points: Points,
    /// The names of its parts.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub parts: Vec<String>,
    /// One for each of those.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub part_points: Vec<Points>,
}

impl Setup {
    pub fn of(grader: &Grader<'_>) -> Self {
        let exercises = grader.course.exercises.iter();
        Self {
            seed: grader.seed,
            engine: grader.engine(),
            exercises: exercises
                .map(|e| Heading {
                    id: e.id.clone(),
                    title: e.title.clone(),
                    points: e.points,
                    parts: e.parts.iter().map(|part| part.name.clone()).collect(),
                    part_points: e.parts.iter().map(|part| part.points).collect(),
                })
                .collect(),
            course: grader.course.digest(),
            tools: grader.tools_digest(),
            is_built_in: grader.course.is_built_in(),
        }
    }

    /// What keeps grades of the two from being compared.
    pub fn difference(&self, other: &Self) -> Option<&'static str> {
        [
            (self.engine != other.engine, "their engine"),
            (self.seed != other.seed, "their seed"),
            (self.exercises != other.exercises, "their exercises"),
            (self.course != other.course, "their course"),
            (self.tools != other.tools, "their version of grader or rustc"),
        ]
        .into_iter()
        .find_map(|(differs, what)| differs.then_some(what))
    }

    pub fn max_score(&self) -> Points {
        self.exercises.iter().map(|heading| heading.points).sum()
    }
}
