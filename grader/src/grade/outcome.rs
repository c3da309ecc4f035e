//! How one solution did, before that becomes a report with a score.

use crate::build::Refusal;
use crate::course::spec::{Part, PartKind};
use crate::course::{Exercise, Verdict};
use crate::evidence::Details;
use crate::report::{ExerciseReport, PartReport};

pub struct Outcome {
    pub verdict: Verdict,
    pub details: Details,
    /// False where a failing case was ended by a backstop, so that the result is not cached.
    pub is_repeatable: bool,
    /// If there are any, they decide the verdict.
    pub parts: Vec<PartReport>,
    /// Set where the answers are right, and the spec asks about memory.
    pub time_and_memory: Option<Box<TimeAndMemory>>,
}

pub struct TimeAndMemory {
    pub time: Outcome,
    pub memory: Outcome,
}

impl Outcome {
    pub fn new(verdict: Verdict, details: Details) -> Self {
        Self { verdict, details, is_repeatable: true, parts: Vec::new(), time_and_memory: None }
    }

    pub fn report(self, exercise: &Exercise) -> ExerciseReport {
        ExerciseReport::new(exercise, self.verdict, self.details).with_parts(exercise, self.parts)
    }

    /// What it says about time or about memory, if `part` covers one of them.
    pub fn about(&self, part: &Part) -> &Self {
        match (&self.time_and_memory, &part.kind) {
            (Some(time_and_memory), PartKind::Time) => &time_and_memory.time,
            (Some(time_and_memory), PartKind::Memory) => &time_and_memory.memory,
            _ => self,
        }
    }

    pub fn for_part(&self, part: &Part) -> PartReport {
        PartReport::new(part, self.about(part).verdict, self.about(part).details.clone())
    }
}

impl From<Refusal> for Outcome {
    fn from(refusal: Refusal) -> Self {
        Self::new(refusal.verdict, *refusal.details)
    }
}
