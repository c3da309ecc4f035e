//! The spec's tests on an input: `requires` and `panics`.

use super::Reference;
use crate::build::Target;
use crate::course::spec::Condition;
use crate::course::value::Value;
use crate::error::Result;
use crate::grade::input::Input;
use crate::judge::schedule::EFFORT;
use crate::run::{Ending, calls};

impl<'a> Reference<'a> {
    /// Whether one of the spec's own inputs meets `condition`. A test that fails is the course's error.
    pub fn meets(&mut self, condition: &Condition, input: &Input, arguments: &Value) -> Result<bool> {
        match condition {
            Condition::Formula(test) => self.exercise.satisfies(test, arguments),
            Condition::Rust(test) => {
                self.needs_full_course()?;
                self.check(test, &input.bytes)
            }
        }
    }

    /// The first precondition that one of the spec's own inputs breaks.
    pub fn broken_precondition(&mut self, input: &Input, arguments: &Value) -> Result<Option<&'a Condition>> {
        // A handout holds none in Rust. They were tried when it was made.
        let is_handout = self.context.course.is_handout();
        for condition in self.exercise.requires.iter().filter(|it| !is_handout || matches!(it, Condition::Formula(_))) {
            if !self.meets(condition, input, arguments)? {
                return Ok(Some(condition));
            }
        }
        Ok(None)
    }

    /// The input for arguments that were made up while shrinking, if they are valid. A precondition
    /// may itself fail on those. The steps of any in Rust are added to `spent`.
    pub fn admit(&mut self, arguments: &Value, spent: &mut u64) -> Result<Option<Input>> {
        let exercise = self.exercise;
        let Ok(arguments) = exercise.signature.input().fit(arguments.clone()) else { return Ok(None) };
        let Ok(input) = Input::new(exercise, &arguments) else { return Ok(None) };
        for condition in &exercise.requires {
            let is_met = match condition {
                Condition::Formula(test) => exercise.satisfies(test, &arguments).unwrap_or(false),
                Condition::Rust(test) => {
                    let run = self.call(Target::helper(test), &input.bytes, false, EFFORT)?;
                    *spent += run.cost();
                    matches!(run.ending, Ending::Answered(answer) if answer == [1])
                }
            };
            if !is_met {
                return Ok(None);
            }
        }
        Ok(Some(input))
    }

    /// Whether the spec asks for a panic on this input.
    pub fn must_panic(&mut self, input: &Input) -> Result<bool> {
        match &self.exercise.panics {
            Some(condition) => self.meets(condition, input, &input.arguments(self.exercise)?),
            None => Ok(self.exercise.rules.is_some() && calls::panicking_call(&input.bytes).is_some()),
        }
    }
}
