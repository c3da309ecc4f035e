//! Drives one exercise of one submission through the pipeline, and caches the result.
//!
//! Start at [`Grader::grade`]. It builds the code with the [`Tools`], and a `Solution` then runs it
//! on the inputs that the `Reference` makes and answers. What comes of that is an `Outcome`.

mod activity;
mod answers;
mod context;
mod input;
mod inspect;
mod measurement;
mod outcome;
mod parts;
mod reference;
mod solution;
mod store;
mod suite;
mod test_outcome;
mod tools;
mod verifying;
mod width;

use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

pub use activity::Activity;
use context::Context;
pub use measurement::Measurement;
use outcome::Outcome;
pub use solution::series;
pub use tools::Tools;

use crate::build::{self, Plan, Target};
use crate::course::{Course, Exercise, Seed, Verdict};
use crate::engine::Engine;
use crate::error::{Error, Exit, Result};
use crate::evidence::Details;
use crate::report::{ExerciseReport, Report};
use crate::submission::Sources;
use crate::sys::digest::Digest;

/// Shared by every thread of a run.
pub struct Grader<'a> {
    pub course: &'a Course,
    pub seed: Seed,
    context: Context<'a>,
    course_is_faulty: AtomicBool,
}

impl<'a> Grader<'a> {
    /// Fails where there is no usable toolchain.
    pub fn new(course: &'a Course, seed: Seed, engine: Engine) -> Result<Self> {
        Ok(Self::with_tools(Arc::new(Tools::open(engine)?), course, seed))
    }

    pub fn with_tools(tools: Arc<Tools>, course: &'a Course, seed: Seed) -> Self {
        Self { course, seed, context: Context::new(tools, course, seed), course_is_faulty: AtomicBool::new(false) }
    }

    pub fn engine(&self) -> Engine {
        self.context.tools.engine()
    }

    /// A sentence for each protection that this machine lacks.
    pub fn missing_protections(&self) -> Vec<String> {
        self.context.tools.backend().missing_protections()
    }

    /// Identifies this build of the grader, the compiler and the engine.
    pub fn tools_digest(&self) -> Digest {
        self.context.tools.identity
    }

    /// Covers the sources, spec, reference, seed and tools. Equal fingerprints give equal reports,
    /// but for a `grader_error`, or a `limit_exceeded` that time decided.
    pub fn fingerprint(&self, exercise: &Exercise, sources: &Sources) -> Digest {
        self.context.digest(exercise).and(sources.digest())
    }

    /// `None` unless it is being graded at this moment.
    pub fn activity(&self, exercise: &Exercise) -> Option<Activity> {
        self.context.activity(exercise)
    }

    /// Never fails: a fault of the grader is the verdict `grader_error`.
    pub fn grade(&self, exercise: &Exercise, sources: &Sources) -> ExerciseReport {
        self.grade_with_scope(exercise, sources).0
    }

    /// Also gives a digest that changes when a module that the exercise mentions does.
    pub fn grade_with_scope(&self, exercise: &Exercise, sources: &Sources) -> (ExerciseReport, Option<Digest>) {
        let graded = panic::catch_unwind(AssertUnwindSafe(|| self.try_with_scope(exercise, sources)));
        self.context.set_activity(exercise, None);
        graded.unwrap_or_else(|_| Err(Error::bug("the grader panicked"))).unwrap_or_else(|error| {
            self.course_is_faulty.fetch_or(error.exit() == Exit::BadInput, Ordering::Relaxed);
            (ExerciseReport::new(exercise, Verdict::GraderError, Details::saying(error)), None)
        })
    }

    /// The exit code for a report made by this grader.
    pub fn exit(&self, report: &Report) -> Exit {
        match report.count(Verdict::GraderError) {
            0 if report.count(Verdict::Passed) == report.exercises.len() => Exit::Success,
            0 => Exit::NotPassed,
            _ => self.fault_exit(),
        }
    }

    /// The exit code after a `grader_error`: a broken spec or reference is bad input.
    pub fn fault_exit(&self) -> Exit {
        if self.course_is_faulty.load(Ordering::Relaxed) { Exit::BadInput } else { Exit::Fault }
    }

    pub fn try_grade(&self, exercise: &Exercise, sources: &Sources) -> Result<ExerciseReport> {
        Ok(self.try_with_scope(exercise, sources)?.0)
    }

    fn try_with_scope(&self, exercise: &Exercise, sources: &Sources) -> Result<(ExerciseReport, Option<Digest>)> {
        let (mut report, scope) = self.look_up_or_grade(exercise, sources)?;
        self.explain_width(exercise, sources, &mut report)?;
        Ok((report, scope))
    }

    fn look_up_or_grade(&self, exercise: &Exercise, sources: &Sources) -> Result<(ExerciseReport, Option<Digest>)> {
        let target = Target::exercise(exercise);
        let report = |mut outcome: Outcome| {
            for details in outcome.parts.iter_mut().map(|part| &mut part.details).chain([&mut outcome.details]) {
                details.location = details.location.take().or_else(|| Some(build::find_function(sources, target)?.0));
            }
            outcome.report(exercise)
        };
        let plan = exercise.has_function.then(|| Plan::new(sources, &self.course.template, target));
        let plan = match plan.transpose() {
            Ok(plan) => plan,
            Err(refusal) => return Ok((report(refusal.into()), None)),
        };
        // A result that rests on a few modules survives edits to all the others.
        let base = self.context.digest(exercise).and(format!("result {:?}", self.context.tools.rustc.protections));
        let wide = base.and(sources.digest());
        // Tests may use the whole crate.
        let has_tests = exercise.parts.iter().any(|part| part.tests().is_some());
        let scope = plan.as_ref().map(Plan::narrow_digest);
        let narrow = scope.filter(|_| !has_tests).map_or(wide, |scope| base.and(scope));
        let cache = &self.context.tools.cache;
        if let Some(known) = [narrow, wide].into_iter().find_map(|key| serde_json::from_slice(&cache.get(key)?).ok()) {
            return Ok((known, scope));
        }
        self.context.set_activity(exercise, Activity::Compiling);
        let built = plan.map(|plan| self.context.tools.build(&plan)).transpose()?;
        let key = if built.as_ref().is_some_and(|built| built.is_narrow) { narrow } else { wide };
        let outcome = match built.map(|built| built.library) {
            Some(Ok(library)) => self.grade_library(exercise, sources, Arc::new(library)),
            Some(Err(refusal)) => Ok(refusal.into()),
            None => self.grade_tests(exercise, sources),
        };
        self.context.save_answers(exercise);
        let outcome = outcome?;
        let (is_repeatable, report) = (outcome.is_repeatable, report(outcome));
        if is_repeatable {
            cache.put(key, &serde_json::to_vec(&report).map_err(Error::bug)?);
        }
        Ok((report, scope))
    }
}
