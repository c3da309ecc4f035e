//! Proving one exercise before it is handed out.

use std::num::NonZeroUsize;
use std::sync::Arc;

use super::samples::Sample;
use super::{handout, stub, suites, variables};
use crate::build::Library;
use crate::course::bound::{Class, Pace};
use crate::course::spec::Family;
use crate::course::{Course, Exercise, Meter, REFERENCE, Seed, Verdict};
use crate::error::{Error, Exit, Result};
use crate::grade::{Grader, Measurement, Workshop};
use crate::judge::growth::{self, Growth, Row};
use crate::judge::schedule;
use crate::report::ExerciseReport;
use crate::report::render::text;
use crate::run::Counts;
use crate::submission::Sources;
use crate::sys::parallel;
use crate::sys::text::thousands;

/// Students' solutions are slower than a teacher's by about this much, and must still fit.
const HEADROOM: u64 = 10;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Finding {
    /// The course is unsound: something gets a verdict that it should not.
    Error(String),
    /// A spec or the reference is broken, so that nothing can be graded.
    Invalid(String),
    Warning(String),
}

pub struct Audit<'a> {
    pub course: &'a Course,
    pub workshop: Arc<Workshop>,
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
            self.seeds.iter().map(|&seed| Grader::in_workshop(self.workshop.clone(), self.course, seed)).collect();
        let mut findings = suites::check(&graders[0], exercise)?;
        if findings.iter().any(|finding| !matches!(finding, Finding::Warning(_))) {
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
            let report = grader.sit(exercise, &sources, library.clone())?;
            if report.verdict != Verdict::Passed {
                return Ok(vec![Finding::Error(format!(
                    "the reference does not pass with seed {}:\n{}\n\
                     next: mend the reference, or else change the bound or budget that it does not meet",
                    grader.seed,
                    explain(&report)
                ))]);
            }
            findings.extend(margins(grader, exercise, &sources, library.clone())?);
        }
        // Sizes past `to` are reached only by a solution in doubt, and must work for that one too.
        graders[0].record_answers(exercise)?;
        findings.extend(self.rearranged(&graders[0], exercise, "the reference", &sources, library)?);
        if let Err(error) = handout::checker_files(self.course, exercise) {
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
                Some(Ok(library)) => grader.sit(exercise, &sample.sources, library.clone())?,
                Some(Err(refusal)) => ExerciseReport::new(exercise, refusal.verdict, (*refusal.details).clone()),
                None => grader.try_grade(exercise, &sample.sources)?,
            };
            passes = report.verdict == Verdict::Passed;
            if report.verdict != sample.verdict {
                findings.push(unexpected(exercise, sample, &report, grader.seed));
                break;
            }
            if let Some(stated) = sample.score.filter(|&stated| report.score != Some(stated)) {
                let (path, got) = (sample.path.display(), report.score.unwrap_or_default());
                let parts = text::plain(&text::parts::table(&report));
                let cause = format!("{path} scores {got} with seed {}, not {stated}\n{parts}", grader.seed);
                findings.push(Finding::Error(cause.trim_end().to_owned()));
                break;
            }
        }
        if let (Some(Ok(library)), true) = (built, passes) {
            findings.extend(self.rearranged(
                &graders[0],
                exercise,
                &sample.path.display().to_string(),
                &sample.sources,
                library,
            )?);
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

fn unexpected(exercise: &Exercise, sample: &Sample, report: &ExerciseReport, seed: Seed) -> Finding {
    let next = match (sample.verdict, report.verdict) {
        (Verdict::WrongComplexity, Verdict::Passed) if exercise.rules.is_some() => {
            "\nnext: add a [[workload]] that is its worst case, or raise `to` in `sizes`; \
             for memory kept after removals, write `retained_budget` in the `state`"
        }
        (Verdict::WrongComplexity, Verdict::Passed) => {
            "\nnext: add a [[family]] that is its worst case, or raise `to` in `sizes`"
        }
        (Verdict::WrongComplexity, Verdict::LimitExceeded) => {
            "\nnext: if it is only too slow for this input, lower `small` in [limits]"
        }
        (Verdict::WrongAnswer | Verdict::Crashed, Verdict::Passed) => {
            "\nnext: add an input on which it fails to `cases`"
        }
        (Verdict::Passed, Verdict::WrongComplexity) if exercise.budgets.iter().any(|(on, _)| *on == Meter::Bytes) => {
            "\nnext: a budget on `bytes` limits all copying; to limit the memory that is held, use [memory]"
        }
        _ => "",
    };
    let (path, got) = (sample.path.display(), report.verdict.key());
    Finding::Error(format!("{path} gets `{got}` with seed {seed}:\n{}{next}", explain(report)))
}

fn explain(report: &ExerciseReport) -> String {
    text::plain(&text::details(&report.details)).trim_end().to_owned()
}

fn margins(grader: &Grader<'_>, exercise: &Exercise, sources: &Sources, library: Arc<Library>) -> Result<Vec<Finding>> {
    let mut warnings = Vec::new();
    for measurement in &grader.measure(exercise, sources, library)?.map_err(Error::bug)? {
        let Family { name, bound, .. } = measurement.family;
        if let growth::Finding::Unsure(term, _) = measurement.finding {
            warnings.push(format!(
                "the reference's {} {name} leave a doubt about {bound}, so a slower solution might pass too: \
                 raise `sizes`, or make these inputs less random",
                term.meter
            ));
        }
        for space in &measurement.spaces {
            if let growth::Finding::Unsure(term, growth::Doubt { is_raised: true, .. }) = space.finding {
                let (meter, bound) = (term.meter, &space.family.bound);
                warnings.push(format!("the reference's {meter} {name} leaves a doubt about {bound}: raise `sizes`"));
            }
        }
        if measurement.growth.samples().any(|sample| sample.counts[Meter::Steps] > exercise.limits.steps / HEADROOM) {
            warnings.push(format!(
                "the reference uses over a tenth of the limit of {} steps {name}: lower `sizes`",
                thousands(exercise.limits.steps)
            ));
        }
        if !separates(measurement) {
            let next = bound.class.next();
            warnings.push(format!("the sizes {name} cannot separate {bound} from O({next}): raise `to` in `sizes`"));
        }
    }
    Ok(warnings.into_iter().map(Finding::Warning).collect())
}

/// Whether a solution of the next class fails, even under a term of the bound's own class.
fn separates(measurement: &Measurement<'_>) -> bool {
    let Family { bound, cutoff, sizes, .. } = measurement.family;
    let (class, Some(last)) = (bound.class, measurement.growth.rows.last()) else { return false };
    // At this size, that term is as large as the solution's own.
    let parity = if class.pace() == Pace::Exponential { 2 } else { 16 };
    let scale = |of: Class, n: u64| of.ratio(parity, n);
    let row = |rung: u64| {
        let n = (rung as f64 * last.samples[0].n as f64 / last.rung as f64).round().max(2.0) as u64;
        // Small enough that cost never ends the measuring: only the sizes are on trial.
        let unit = 1e6 / scale(class.next(), last.samples[0].n);
        let mut counts = Counts::default();
        counts.0[Meter::Steps as usize] = (unit * (scale(class.next(), n) + scale(class, n))) as u64;
        Some(Row {
            rung,
            reference: Counts::default(),
            samples: vec![growth::Sample { n, counts, ..Default::default() }],
        })
    };
    schedule::simulate(Growth::new(class, *cutoff), sizes, row).finding().fault().is_some()
}
