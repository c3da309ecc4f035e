//! The steps of grading one at a time, for `stats`, `watch` and a course's author. No result here
//! is cached.

use std::sync::Arc;

use super::Grader;
use super::measurement::Measurement;
use super::oracle::Oracle;
use crate::build::{Library, Plan, Refusal, Target};
use crate::course::Exercise;
use crate::course::spec::{Family, Maker, VariableSizes};
use crate::error::Result;
use crate::evidence::Details;
use crate::judge::growth::splitting;
use crate::judge::rearrange::Rearrangement;
use crate::judge::{ending, schedule};
use crate::report::ExerciseReport;
use crate::submission::Sources;
use crate::sys::digest::Digest;

impl Grader<'_> {
    /// Changes when a module that the exercise mentions does.
    pub fn scope(&self, exercise: &Exercise, sources: &Sources) -> Option<Digest> {
        Plan::new(sources, &self.course.template, Target::exercise(exercise)).ok().map(|plan| plan.narrow_digest())
    }

    pub fn build(&self, exercise: &Exercise, sources: &Sources) -> Result<Result<Arc<Library>, Refusal>> {
        Ok(match Plan::new(sources, &self.course.template, Target::exercise(exercise)) {
            Ok(plan) => self.workshop.build(&plan)?.library.map(Arc::new),
            Err(refusal) => Err(refusal),
        })
    }

    pub fn sit(&self, exercise: &Exercise, sources: &Sources, library: Arc<Library>) -> Result<ExerciseReport> {
        let outcome = self.assess(exercise, sources, library)?;
        self.save_book(exercise);
        Ok(outcome.report(exercise))
    }

    /// The counts on each family, or else what went wrong on the way.
    pub fn measure<'b>(
        &'b self,
        exercise: &'b Exercise,
        sources: &'b Sources,
        library: Arc<Library>,
    ) -> Result<Result<Vec<Measurement<'b>>, String>> {
        let measured = self.exam(exercise, sources, library)?.measure_families()?;
        self.save_book(exercise);
        Ok(measured.map_err(|trial| {
            format!("at n = {}, {}", trial.case.input.n, ending::describe(&trial.run.ending, exercise, false))
        }))
    }

    /// What the variables are on a family's input.
    pub fn variables_at(&self, exercise: &Exercise, family: &Family, rung: u64) -> Result<VariableSizes> {
        Oracle::new(self, exercise)?.rung(family, rung)?.input.sizes(exercise)
    }

    /// The rearrangements of the families on which a solution outgrows the exercise's bound.
    pub fn slow_rearrangements<'b>(
        &'b self,
        exercise: &'b Exercise,
        sources: &'b Sources,
        library: Arc<Library>,
    ) -> Result<Vec<(Rearrangement, &'b Family, Details)>> {
        let mut exam = self.exam(exercise, sources, library)?;
        let mut slow = Vec::new();
        for (family, rearrangement) in exam.oracle.new_rearrangements()? {
            let measured = [exam.measure_rearranged(family, rearrangement)?];
            if measured[0].is_too_slow() {
                slow.push((rearrangement, family, exam.overrun(&measured, 0).0));
            }
        }
        Ok(slow)
    }

    /// Records all that an exam can ask about, with what generators make in later rounds, and gives the book.
    pub fn record_all(&self, exercise: &Exercise) -> Result<Vec<u8>> {
        self.record_answers(exercise)?;
        let mut oracle = Oracle::new(self, exercise)?;
        for family in exercise.families.iter().filter(|family| matches!(family.recipe.maker, Maker::Generator(_))) {
            for (&rung, round) in
                family.sizes.all.iter().flat_map(|rung| (1..family.most_rounds()).map(move |round| (rung, round)))
            {
                oracle.spare_input(family, schedule::rung_in_round(family.bound.class, rung, round), round)?;
            }
        }
        Ok(oracle.shared.book())
    }

    /// Runs the reference on every input that an exam can ask about.
    pub fn record_answers(&self, exercise: &Exercise) -> Result<()> {
        let mut oracle = Oracle::new(self, exercise)?;
        let mut cases = oracle.cases()?;
        for family in &exercise.families {
            for &rung in &family.sizes.all {
                cases.push(oracle.rung(family, rung)?);
            }
        }
        for family in
            exercise.families.iter().take(1).filter(|family| family.cutoff > 0 && family.bound.class.is_heavy())
        {
            for rung in splitting::WAYS.flat_map(|ways| splitting::rungs(family.sizes.enough, ways)) {
                // The spec does not vouch for these sizes, so the reference may fail on one.
                if let Some(input) = oracle.spare_input(family, rung, 0)?
                    && oracle.attempt(&input, exercise.limits.steps)?.is_ok()
                {
                    oracle.expected(&input)?;
                }
            }
        }
        for case in cases {
            oracle.expected(&case.input)?;
            if let Some(narrowed) = case.input.narrowed(exercise)? {
                oracle.expected(&narrowed)?;
            }
        }
        self.save_book(exercise);
        Ok(())
    }
}
