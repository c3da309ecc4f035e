//! Proving one exercise before it is handed out.

use std::num::NonZeroUsize;
use std::sync::Arc;

use super::checkers::Checkers;
use super::finding::{Finding, explain};
use super::samples::Sample;
use super::{margins, stub, suites, variables};
use crate::build::Library;
use crate::course::{Course, Exercise, REFERENCE, Seed, Verdict};
use crate::error::{Error, Exit, Result};
use crate::grade::{Grader, Tools};
use crate::report::ExerciseReport;
use crate::submission::Sources;
use crate::sys::parallel;

pub struct Audit<'a> {
    pub course: &'a Course,
    pub tools: Arc<Tools>,
    pub seeds: Vec<Seed>,
    pub jobs: NonZeroUsize,
    /// Whether to try the families' inputs in other arrangements too.
    pub rearranges: bool,
}

enum Subject<'a> {
    Reference,
    Stub,
    Sample(&'a Sample),
}

impl Audit<'_> {
    pub fn exercise(&self, exercise: &Exercise, samples: &[Sample]) -> Result<Vec<Finding>> {
        let graders: Vec<_> =
            self.seeds.iter().map(|&seed| Grader::with_tools(self.tools.clone(), self.course, seed)).collect();
        let mut findings = suites::check(&graders[0], exercise)?;
        if !findings.iter().all(Finding::is_warning) {
            return Ok(findings);
        }
        match variables::verify(&graders[0], exercise) {
            Err(error) if error.exit() == Exit::BadInput => return Ok(vec![Finding::Invalid(error.to_string())]),
            verified => verified?,
        }
        let subjects: Vec<_> =
            [Subject::Reference, Subject::Stub].into_iter().chain(samples.iter().map(Subject::Sample)).collect();
        let found = parallel::map(&subjects, self.jobs, |subject| match subject {
            Subject::Reference if !exercise.has_function => Ok(Vec::new()),
            Subject::Reference => self.reference(&graders, exercise),
            Subject::Stub => stub::check(&graders[0], exercise),
            Subject::Sample(sample) => self.sample(&graders, exercise, sample),
        });
        if !exercise.forbid.is_empty() && !samples.iter().any(|sample| sample.verdict == Verdict::BuildFailed) {
            findings.push(Finding::Warning("no `build_failed` sample shows that `forbid` matches anything".to_owned()));
        }
        if exercise.has_function && exercise.size_in_words.is_none() && exercise.variables.is_empty() {
            let cause = "students are not told what n is, as `size` is no simple formula: say it with `size_in_words`";
            findings.push(Finding::Warning(cause.to_owned()));
        }
        for result in found {
            match result {
                Ok(more) => findings.extend(more),
                Err(error) if error.exit() == Exit::BadInput => findings.push(Finding::Invalid(error.to_string())),
                Err(fault) => return Err(fault),
            }
        }
        findings.sort();
        findings.dedup();
        Ok(findings)
    }

    fn reference(&self, graders: &[Grader<'_>], exercise: &Exercise) -> Result<Vec<Finding>> {
        let sources = Sources::from_tree(self.course.reference.clone());
        let library = graders[0].build(exercise, &sources)?.map_err(|refusal| {
            let path = self.course.folder.join(REFERENCE).join(exercise.id.file());
            Error::in_file(&path, refusal.in_full(), "write the model solution there, as a student would")
        })?;
        let mut findings = Vec::new();
        for grader in graders {
            grader.verify_answers(exercise)?;
            let report = grader.grade_built(exercise, &sources, library.clone())?;
            if report.verdict != Verdict::Passed {
                return Ok(vec![Finding::Error(format!(
                    "the reference does not pass with seed {}:\n{}\n\
                     next: mend the reference, or else change the bound or budget that it does not meet",
                    grader.seed,
                    explain(&report.details)
                ))]);
            }
            findings.extend(margins::check(grader, exercise, &sources, library.clone())?);
        }
        // Sizes past `to` are reached only by a solution in doubt, and must work for that one too.
        graders[0].record_answers(exercise)?;
        findings.extend(self.rearranged(&graders[0], exercise, "the reference", &sources, library)?);
        if let Err(error) = Checkers::of(self.course).files(exercise) {
            findings.push(Finding::Warning(error.to_string()));
        }
        Ok(findings)
    }

    fn sample(&self, graders: &[Grader<'_>], exercise: &Exercise, sample: &Sample) -> Result<Vec<Finding>> {
        let built = exercise.has_function.then(|| graders[0].build(exercise, &sample.sources)).transpose()?;
        let (mut findings, mut passes) = (Vec::new(), true);
        // Tests are the same on every seed.
        for grader in if exercise.has_function { graders } else { &graders[..1] } {
            let report = match &built {
                Some(Ok(library)) => grader.grade_built(exercise, &sample.sources, library.clone())?,
                Some(Err(refusal)) => ExerciseReport::new(exercise, refusal.verdict, (*refusal.details).clone()),
                None => grader.try_grade(exercise, &sample.sources)?,
            };
            passes = report.verdict == Verdict::Passed;
            if let Some(finding) = sample.mismatch(exercise, &report, grader.seed) {
                findings.push(finding);
                break;
            }
        }
        if let (Some(Ok(library)), true) = (built, passes) {
            let name = sample.path.display().to_string();
            findings.extend(self.rearranged(&graders[0], exercise, &name, &sample.sources, library)?);
        }
        Ok(findings)
    }

    /// For a solution that is within the bound on the spec's own families.
    fn rearranged(
        &self,
        grader: &Grader<'_>,
        exercise: &Exercise,
        name: &str,
        sources: &Sources,
        library: Arc<Library>,
    ) -> Result<Option<Finding>> {
        let slow = if self.rearranges { grader.slow_rearrangements(exercise, sources, library)? } else { Vec::new() };
        let rows = slow.iter().map(|(rearrangement, family, details)| {
            let growth =
                details.diff.iter().map(|diff| diff.actual.split(':').next().unwrap_or_default()).collect::<String>();
            let place = details.location.iter().map(|location| format!(", at {location}")).collect::<String>();
            format!("\n  {}, but {}: {growth}{place}", family.name, rearrangement.describe(&exercise.signature))
        });
        Ok((!slow.is_empty()).then(|| {
            Finding::Warning(format!(
                "{name} is within {} on the spec's families, but not on these rearrangements of them:{}\n\
                 next: add a [[family]] like that, or rule such inputs out with `requires`",
                exercise.bound,
                rows.collect::<String>()
            ))
        }))
    }
}
