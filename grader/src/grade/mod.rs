//! Drives one exercise of one submission through the pipeline, and caches the result.

mod book;
mod cases;
mod conclusion;
mod conditions;
mod exam;
mod failure;
mod inspect;
mod measurement;
mod measuring;
mod oracle;
mod parts;
mod rearranging;
mod sequences;
mod shared;
mod shrinking;
mod space;
mod suite;
mod test_outcome;
mod verifying;
mod width;
mod workshop;

use std::collections::HashMap;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};

use book::Book;
pub use conclusion::series;
use exam::Exam;
pub use measurement::Measurement;
use oracle::Oracle;
use shared::Shared;
pub use workshop::Workshop;

use crate::build::{self, Library, Plan, Refusal, Target};
use crate::course::signature::random_source;
use crate::course::spec::Compare;
use crate::course::{Course, Exercise, ExerciseId, Seed, Verdict, handout};
use crate::engine::Engine;
use crate::error::{Error, Exit, Result};
use crate::evidence::Details;
use crate::report::{ExerciseReport, PartReport, Report};
use crate::submission::Sources;
use crate::sys::digest::Digest;

/// Shared by every thread of a run.
pub struct Grader<'a> {
    pub course: &'a Course,
    pub seed: Seed,
    workshop: Arc<Workshop>,
    reference: Sources,
    /// Of the reference crate and the tools.
    reference_digest: Digest,
    exercises: HashMap<ExerciseId, PerExercise>,
    course_is_faulty: AtomicBool,
}

struct PerExercise {
    /// Of all that its grade depends on, but for the student's sources.
    digest: Digest,
    shared: OnceLock<Result<Shared>>,
}

struct Outcome {
    verdict: Verdict,
    details: Details,
    /// False where a failing case was ended by a backstop, so that the result is not cached.
    is_repeatable: bool,
    /// If there are any, they decide the verdict.
    parts: Vec<PartReport>,
    /// Set where the answers are right, and the spec asks about memory.
    apart: Option<Box<Apart>>,
}

struct Apart {
    time: Outcome,
    memory: Outcome,
}

impl Outcome {
    fn new(verdict: Verdict, details: Details) -> Self {
        Self { verdict, details, is_repeatable: true, parts: Vec::new(), apart: None }
    }

    fn report(self, exercise: &Exercise) -> ExerciseReport {
        ExerciseReport::new(exercise, self.verdict, self.details).with_parts(exercise, self.parts)
    }
}

impl From<Refusal> for Outcome {
    fn from(refusal: Refusal) -> Self {
        Self::new(refusal.verdict, *refusal.details)
    }
}

impl<'a> Grader<'a> {
    /// Fails where there is no usable toolchain.
    pub fn new(course: &'a Course, seed: Seed, engine: Engine) -> Result<Self> {
        Ok(Self::in_workshop(Arc::new(Workshop::open(engine)?), course, seed))
    }

    pub fn in_workshop(workshop: Arc<Workshop>, course: &'a Course, seed: Seed) -> Self {
        let reference = Sources::from_tree(course.reference.clone());
        let ring = course.template.get(&build::ring_file()).cloned().unwrap_or_default();
        let (_, random) = random_source(&course.template).unwrap_or_default();
        let reference_digest = workshop.identity.and(reference.digest()).and(ring).and(random);
        let describe = |exercise: &Exercise| {
            let answers =
                course.handout.as_ref().and_then(|handout| handout.answers.get(&handout::answers_file(&exercise.id)));
            // A book ends with a digest of itself.
            let seal = answers.and_then(|book| book.last_chunk::<32>()).copied().unwrap_or_default();
            let digest = reference_digest.and(&exercise.text).and(seed.to_string()).and(seal);
            let digest = digest.and(exercise.signature.identity());
            let suites = exercise.parts.iter().filter_map(|part| course.suite(part));
            let digest = suites.fold(digest, |digest, suite| digest.and(suite.digest()).and(exercise.module()));
            (exercise.id.clone(), PerExercise { digest, shared: OnceLock::new() })
        };
        let exercises = course.exercises.iter().map(describe).collect();
        Self {
            course,
            seed,
            workshop,
            reference,
            reference_digest,
            exercises,
            course_is_faulty: AtomicBool::new(false),
        }
    }

    pub fn engine(&self) -> Engine {
        self.workshop.rustc.toolchain.engine
    }

    /// A sentence for each protection that this machine lacks.
    pub fn missing_protections(&self) -> Vec<String> {
        self.workshop.backend().missing_protections()
    }

    /// Identifies this build of the grader, the compiler and the engine.
    pub fn tools(&self) -> Digest {
        self.workshop.identity
    }

    /// Covers the sources, spec, reference, seed and tools. Equal fingerprints give equal reports,
    /// but for a `grader_error`, or a `limit_exceeded` that time decided.
    pub fn fingerprint(&self, exercise: &Exercise, sources: &Sources) -> Digest {
        self.exercises[&exercise.id].digest.and(sources.digest())
    }

    /// Never fails: a fault of the grader is the verdict `grader_error`.
    pub fn grade(&self, exercise: &Exercise, sources: &Sources) -> ExerciseReport {
        let graded = panic::catch_unwind(AssertUnwindSafe(|| self.try_grade(exercise, sources)));
        graded.unwrap_or_else(|_| Err(Error::bug("the grader panicked"))).unwrap_or_else(|error| {
            self.course_is_faulty.fetch_or(error.exit() == Exit::BadInput, Ordering::Relaxed);
            ExerciseReport::new(exercise, Verdict::GraderError, Details::saying(error))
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
        let mut report = self.grade_as_it_is(exercise, sources)?;
        self.explain_width(exercise, sources, &mut report)?;
        Ok(report)
    }

    fn grade_as_it_is(&self, exercise: &Exercise, sources: &Sources) -> Result<ExerciseReport> {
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
            Err(refusal) => return Ok(report(refusal.into())),
        };
        // A result that rests on a few modules survives edits to all the others.
        let base = self.exercises[&exercise.id].digest.and(format!("result {:?}", self.workshop.rustc.protections));
        let wide = base.and(sources.digest());
        // Tests may use the whole crate.
        let has_tests = exercise.parts.iter().any(|part| part.tests().is_some());
        let narrow = plan.as_ref().filter(|_| !has_tests).map_or(wide, |plan| base.and(plan.narrow_digest()));
        let cache = &self.workshop.cache;
        if let Some(known) = [narrow, wide].into_iter().find_map(|key| serde_json::from_slice(&cache.get(key)?).ok()) {
            return Ok(known);
        }
        let built = plan.map(|plan| self.workshop.build(&plan)).transpose()?;
        let key = if built.as_ref().is_some_and(|built| built.is_narrow) { narrow } else { wide };
        let outcome = match built.map(|built| built.library) {
            Some(Ok(library)) => self.assess(exercise, sources, Arc::new(library)),
            Some(Err(refusal)) => Ok(refusal.into()),
            None => self.assess_tests(exercise, sources),
        };
        self.save_book(exercise);
        let outcome = outcome?;
        let (is_repeatable, report) = (outcome.is_repeatable, report(outcome));
        if is_repeatable {
            cache.put(key, &serde_json::to_vec(&report).map_err(Error::bug)?);
        }
        Ok(report)
    }

    fn exam<'b>(&'b self, exercise: &'b Exercise, sources: &'b Sources, library: Arc<Library>) -> Result<Exam<'b>> {
        let worker = self.workshop.worker(library, exercise.limits, exercise.compare == Compare::Stable)?;
        Ok(Exam {
            exercise,
            sources,
            oracle: Oracle::new(self, exercise)?,
            worker,
            tried: Vec::new(),
            skipped: 0,
            overspent: None,
            overheld: None,
            ran_out: None,
            uncounted: None,
        })
    }

    fn book_key(&self, exercise: &Exercise) -> Digest {
        self.exercises[&exercise.id].digest.and("book")
    }

    fn shared(&self, exercise: &Exercise) -> Result<&Shared> {
        let load = || {
            let Some(handout) = &self.course.handout else {
                let cached = self.workshop.cache.get(self.book_key(exercise));
                return Ok(Shared::new(cached.and_then(|bytes| Book::from_bytes(&bytes)).unwrap_or_default()));
            };
            let name = handout::answers_file(&exercise.id);
            let book = handout.answers.get(&name).and_then(|bytes| Book::from_bytes(bytes));
            let path = self.course.folder.join(handout::ANSWERS).join(name);
            book.map(Shared::new).ok_or_else(|| Error::in_file(&path, "it is missing or damaged", handout::REPLACE))
        };
        self.exercises[&exercise.id].shared.get_or_init(load).as_ref().map_err(Clone::clone)
    }

    fn save_book(&self, exercise: &Exercise) {
        if let Some(Ok(shared)) = self.exercises[&exercise.id].shared.get()
            && let Some(bytes) = shared.news()
        {
            self.workshop.cache.put(self.book_key(exercise), &bytes);
        }
    }
}
