//! The steps of grading one at a time, for `stats`, `profile` and a course's author. No result here
//! is cached.

use std::sync::Arc;

use super::Grader;
use super::measurement::Measurement;
use super::reference::Reference;
use super::solution::Solution;
use crate::build::{Library, Refusal, Target};
use crate::course::Exercise;
use crate::course::spec::{Family, Maker, VariableSizes};
use crate::error::Result;
use crate::evidence::Details;
use crate::judge::growth::splitting;
use crate::judge::rearrange::Rearrangement;
use crate::judge::{ending, schedule};
use crate::report::ExerciseReport;
use crate::submission::Sources;

impl Grader<'_> {
    pub fn build(&self, exercise: &Exercise, sources: &Sources) -> Result<Result<Arc<Library>, Refusal>> {
        Ok(self.context.tools.library(sources, &self.course.template, Target::exercise(exercise))?.map(Arc::new))
    }

    pub fn grade_built(&self, exercise: &Exercise, sources: &Sources, library: Arc<Library>) -> Result<ExerciseReport> {
        let outcome = self.grade_library(exercise, sources, library)?;
        self.context.save_answers(exercise);
        Ok(outcome.report(exercise))
    }

    /// The counts on each family, or else what went wrong on the way.
    pub fn measure<'b>(
        &'b self,
        exercise: &'b Exercise,
        sources: &'b Sources,
        library: Arc<Library>,
    ) -> Result<Result<Vec<Measurement<'b>>, String>> {
        let measured = Solution::new(&self.context, exercise, sources, library)?.measure_families()?;
        self.context.save_answers(exercise);
        Ok(measured.map_err(|result| {
            format!("at n = {}, {}", result.case.input.n, ending::describe(&result.run.ending, exercise, false))
        }))
    }

    /// What the variables are on a family's input.
    pub fn variables_at(&self, exercise: &Exercise, family: &Family, size: u64) -> Result<VariableSizes> {
        Reference::new(&self.context, exercise)?.family_case(family, size)?.input.sizes(exercise)
    }

    /// The rearrangements of the families on which a solution outgrows the exercise's bound.
    pub fn slow_rearrangements<'b>(
        &'b self,
        exercise: &'b Exercise,
        sources: &'b Sources,
        library: Arc<Library>,
    ) -> Result<Vec<(Rearrangement, &'b Family, Details)>> {
        let mut solution = Solution::new(&self.context, exercise, sources, library)?;
        let mut slow = Vec::new();
        for (family, rearrangement) in solution.reference.new_rearrangements()? {
            let measured = [solution.measure_rearranged(family, rearrangement)?];
            if measured[0].is_too_slow() {
                slow.push((rearrangement, family, solution.overrun(&measured, 0).0));
            }
        }
        Ok(slow)
    }

    /// Records all that grading can ask about, with what generators make in later rounds, and gives it as a file.
    pub fn record_all(&self, exercise: &Exercise) -> Result<Vec<u8>> {
        self.record_answers(exercise)?;
        let mut reference = Reference::new(&self.context, exercise)?;
        for family in exercise.families.iter().filter(|family| matches!(family.recipe.maker, Maker::Generator(_))) {
            for (&size, round) in
                family.sizes.all.iter().flat_map(|size| (1..family.most_rounds()).map(move |round| (size, round)))
            {
                reference.spare_input(family, schedule::size_in_round(family.bound.class, size, round), round)?;
            }
        }
        Ok(reference.store.answers())
    }

    /// Runs the reference on every input that grading can ask about.
    pub fn record_answers(&self, exercise: &Exercise) -> Result<()> {
        let mut reference = Reference::new(&self.context, exercise)?;
        let mut cases = reference.cases()?;
        for family in &exercise.families {
            for &size in &family.sizes.all {
                cases.push(reference.family_case(family, size)?);
            }
        }
        for family in
            exercise.families.iter().take(1).filter(|family| family.cutoff > 0 && family.bound.class.is_heavy())
        {
            for size in splitting::WAYS.flat_map(|ways| splitting::sizes(family.sizes.enough, ways)) {
                // The spec does not vouch for these sizes, so the reference may fail on one.
                if let Some(input) = reference.spare_input(family, size, 0)?
                    && reference.attempt(&input, exercise.limits.steps)?.is_ok()
                {
                    reference.expected(&input)?;
                }
            }
        }
        for case in cases {
            reference.expected(&case.input)?;
            if let Some(narrowed) = case.input.narrowed(exercise)? {
                reference.expected(&narrowed)?;
            }
        }
        self.context.save_answers(exercise);
        Ok(())
    }
}
