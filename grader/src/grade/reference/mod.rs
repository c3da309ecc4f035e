//! The reference's side of grading: inputs, right answers, checkers and generators.
//!
//! The reference is built and run like any submission, but only for an answer that is not yet recorded.

mod cases;
mod conditions;
mod rearranging;
mod sequences;

use std::collections::HashMap;
use std::sync::Arc;

pub use sequences::WrongAnswer;

use super::answers::Recorded;
use super::context::Context;
use super::input::Input;
use super::store::Store;
use crate::build::{Library, Target, width};
use crate::course::spec::{Compare, Exercise, Helper};
use crate::course::value::Type;
use crate::course::{Meter, REFERENCE, handout};
use crate::engine::Engine;
use crate::error::{Error, Exit, Result};
use crate::judge::compare::Equality;
use crate::judge::{compare, ending};
use crate::run::{Allowance, Ending, Run, Worker, wire};
use crate::sys::digest::Digest;

/// Longer answers are recorded as a digest only.
const LONGEST_RECORDED: usize = 48 << 10;

pub struct Reference<'a> {
    pub context: &'a Context<'a>,
    pub exercise: &'a Exercise,
    pub store: &'a Store,
    /// By module and function.
    workers: HashMap<String, Worker>,
}

impl<'a> Reference<'a> {
    pub fn new(context: &'a Context<'a>, exercise: &'a Exercise) -> Result<Self> {
        Ok(Self { context, exercise, store: context.store(exercise)?, workers: HashMap::new() })
    }

    /// The right answer to one of the spec's own inputs.
    pub fn expected(&mut self, input: &Input) -> Result<Arc<Recorded>> {
        if let Some(recorded) = self.store.recorded(input.digest) {
            return Ok(recorded);
        }
        let must_panic = self.must_panic(input)?;
        let mut recorded = self.solve(input, must_panic, self.exercise.limits.steps)?.map_err(|run| {
            let what = match run.ending {
                Ending::Answered(_) => "it returns on an input that meets `panics`".to_owned(),
                ending => ending::describe(&ending, self.exercise, false),
            };
            let cause = format!("the reference fails on an input of size {}: {what}", input.size);
            self.reference_error(self.exercise.id.as_str(), cause)
        })?;
        // A checker or a tolerance needs the whole answer, even in a handout.
        let is_needed = self.exercise.checkers().next().is_some() || self.exercise.answer_type().holds(Type::is_float);
        recorded.answer.take_if(|answer| answer.len() > LONGEST_RECORDED && !is_needed);
        Ok(self.store.record(input.digest, recorded))
    }

    /// The whole right answer to any input, or else the steps that went into finding none: the
    /// reference may fail on it, and a handout knows only its own inputs.
    pub fn attempt(&mut self, input: &Input, fuel: u64) -> Result<Result<Arc<Recorded>, u64>> {
        match self.store.recorded(input.digest) {
            known if self.context.course.is_handout() => Ok(known.ok_or(0)),
            // As a fresh run would, so that what the cache holds changes nothing.
            Some(recorded) if recorded.answer.is_some() && recorded.counts[Meter::Steps] <= fuel => Ok(Ok(recorded)),
            _ => match self.must_panic(input) {
                Ok(must_panic) => Ok(self.solve(input, must_panic, fuel)?.map(Arc::new).map_err(|run| run.cost())),
                Err(error) if error.exit() == Exit::BadInput => Ok(Err(0)),
                Err(fault) => Err(fault),
            },
        }
    }

    fn solve(&mut self, input: &Input, must_panic: bool, fuel: u64) -> Result<Result<Recorded, Run>> {
        self.needs_full_course()?;
        let exercise = self.exercise;
        let run = self.call(Target::exercise(exercise), &input.bytes, exercise.compare == Compare::Stable, fuel)?;
        if must_panic {
            return Ok(if input.is_due_panic(exercise, &run) { Ok(Recorded::panic(run.counts)) } else { Err(run) });
        }
        let Ending::Answered(answer) = run.ending else { return Ok(Err(run)) };
        let answer = compare::canonical(answer, &exercise.answer_type(), exercise.compare).ok_or_else(|| {
            self.reference_error(
                exercise.id.as_str(),
                format!(
                    "at n = {}, its answer has over 3,000,000 items: lower `max` in the spec's `sizes`",
                    input.size
                ),
            )
        })?;
        Ok(Ok(Recorded { counts: run.counts, digest: Digest::of(&answer), answer: Some(answer) }))
    }

    /// Whether `answer`, in canonical form, is right.
    pub fn accepts(&mut self, input: &Input, expected: &Recorded, answer: &[u8]) -> Result<bool> {
        let (ty, is_equal) = (self.exercise.answer_type(), Digest::of(answer) == expected.digest);
        let has_floats = ty.holds(Type::is_float);
        if is_equal || expected.is_panic() || !has_floats && self.exercise.checkers().next().is_none() {
            return Ok(is_equal && !expected.is_panic());
        }
        let whole =
            expected.answer.as_deref().ok_or_else(|| Error::bug("an answer that is needed was not recorded"))?;
        if let Some(rules) = &self.exercise.rules {
            return Ok(self.first_wrong(rules, input, [whole, answer])?.is_none());
        }
        let values = has_floats.then(|| wire::decode(whole, &ty).zip(wire::decode(answer, &ty))).flatten();
        match (values, &self.exercise.checker) {
            (Some((expected, given)), _) if Equality::of(self.exercise).accepts(&expected, &given, &ty) => Ok(true),
            (_, Some(checker)) => self.check(checker, &[&input.bytes, whole, answer].concat()),
            (_, None) => Ok(false),
        }
    }

    /// A checker or a condition that fails decides nothing: that is for the teacher to mend.
    pub fn check(&mut self, checker: &Helper, arguments: &[u8]) -> Result<bool> {
        Ok(self.call_helper(checker, arguments)? == [1])
    }

    /// The arguments that a generator makes from its own.
    pub fn generate(&mut self, generator: &Helper, arguments: &[u8]) -> Result<Vec<u8>> {
        let key = Digest::of_parts([generator.module.as_bytes(), generator.signature.name.as_bytes(), arguments]);
        if let Some(made) = self.store.recorded(key).and_then(|recorded| recorded.answer.clone()) {
            return Ok(made);
        }
        self.needs_full_course()?;
        let made = self.call_helper(generator, arguments)?;
        self.store.record(
            key,
            Recorded { counts: Default::default(), digest: Digest::of(&made), answer: Some(made.clone()) },
        );
        Ok(made)
    }

    fn call_helper(&mut self, helper: &Helper, arguments: &[u8]) -> Result<Vec<u8>> {
        match self.call(Target::helper(helper), arguments, false, self.exercise.limits.steps)?.ending {
            Ending::Answered(answer) => Ok(answer),
            ending => Err(helper.place.error_then(
                format!("`{}` failed: {}", helper.signature.name, ending::describe(&ending, self.exercise, false)),
                "mend it in the reference crate; a checker must cope with any answer, and a condition with any input",
            )),
        }
    }

    pub fn call(&mut self, target: Target<'_>, arguments: &[u8], with_places: bool, fuel: u64) -> Result<Run> {
        let limits = self.exercise.limits;
        let name = format!("{}::{}", target.module, target.signature.name);
        let worker = match self.workers.remove(&name) {
            Some(worker) => worker,
            None => self.context.tools.worker(Arc::new(self.library(target)?), limits, with_places)?,
        };
        let worker = self.workers.entry(name).or_insert(worker);
        worker.call(arguments, Allowance { fuel, prints: false })
    }

    pub fn library(&self, target: Target<'_>) -> Result<Library> {
        let Context { tools, reference, course, .. } = self.context;
        // What students may not use, the reference may: `course check` tells the teacher if it does.
        // The stack is looked at by the markers of sites.
        let with_sites = target.with_sites && !self.exercise.on_memory.is_empty();
        let target = Target { forbid: &[], with_sites, limits: self.exercise.limits, ..target };
        let key = self.context.reference_digest.and(format!(
            "library {} {} {} {} {} {with_sites}",
            tools.backend().library_format(),
            target.limits.stack_mib,
            target.module,
            target.optimise,
            target.signature.identity()
        ));
        if let Some(bytes) = tools.cache.get(key) {
            return Library::from_bytes(&bytes);
        }
        let built = tools.library(reference, &course.template, target)?;
        let library = built.map_err(|refusal| self.reference_error(target.module, refusal.in_full()))?;
        tools.cache.put(key, &library.to_bytes()?);
        Ok(library)
    }

    pub fn needs_full_course(&self) -> Result<()> {
        match self.context.course.is_handout() {
            true => Err(Error::in_file(
                &self.context.course.folder,
                format!("this handout lacks an answer for `{}`", self.exercise.id),
                handout::REPLACE,
            )),
            false => Ok(()),
        }
    }

    fn reference_error(&self, module: &str, cause: impl std::fmt::Display) -> Error {
        let path = self.context.course.folder.join(REFERENCE).join(format!("src/{module}.rs"));
        let mut cause = cause.to_string();
        if self.context.tools.engine() == Engine::Wasm
            && ["overflow", "out of range", "64 bits"].iter().any(|sign| cause.contains(sign))
        {
            cause += &format!("\n  note: {}", width::NARROW);
        }
        Error::in_file(&path, cause, "mend the course, and prove it with `grader course check`")
    }
}
