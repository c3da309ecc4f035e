//! Finding the first wrong answer in a sequence of calls on a structure.

use super::Reference;
use crate::course::spec::structure::{Call, Rules};
use crate::course::value::Value;
use crate::error::{Error, Result};
use crate::grade::input::Input;
use crate::judge::compare::Equality;
use crate::run::{calls, wire};

/// The first answer that is not right.
pub struct WrongAnswer {
    pub index: usize,
    pub expected: Value,
    pub given: Value,
}

impl Reference<'_> {
    /// Both lists of answers are in canonical form. `Some(None)` if one is too large to read.
    pub fn first_wrong(
        &mut self,
        rules: &Rules,
        input: &Input,
        answers: [&[u8]; 2],
    ) -> Result<Option<Option<WrongAnswer>>> {
        let (ty, sequence) = (self.exercise.answer_type(), input.sequence(self.exercise)?);
        let [Some(expected), Some(given)] = answers.map(|bytes| wire::decode(bytes, &ty)) else {
            return Ok(Some(None));
        };
        if [&expected, &given].iter().any(|answers| answers.items().len() != sequence.calls.len()) {
            return Err(Error::bug("a sequence of calls has more or fewer answers"));
        }
        for (index, (expected, given)) in expected.items().iter().zip(given.items()).enumerate() {
            if !Equality::of(self.exercise).accepts(expected, given, ty.child(0)) {
                let [expected, given] = [expected, given].map(|answer| answer.parts()[0].clone());
                if !self.checker_accepts(rules, &sequence.calls[..=index], [&expected, &given])? {
                    return Ok(Some(Some(WrongAnswer { index, expected, given })));
                }
            }
        }
        Ok(None)
    }

    /// Whether the last of `made` has a checker, which accepts the second of its `answers`.
    fn checker_accepts(&mut self, rules: &Rules, made: &[Call], answers: [&Value; 2]) -> Result<bool> {
        let (methods, Some((call, earlier))) = (&rules.structure.methods, made.split_last()) else { return Ok(false) };
        let Some(checker) = &rules.methods[call.method].checker else { return Ok(false) };
        let mut arguments = Vec::new();
        if let Some(seen) = rules.methods[call.method].checker_sees {
            let is_birth = |it: &Call| it.object == call.object && methods[it.method].receiver.is_none();
            let life = earlier[earlier.iter().rposition(is_birth).unwrap_or(0)..].iter();
            let seen = life.filter(|it| it.object == call.object && it.method == seen);
            wire::put(seen.clone().count() as u128, &mut arguments);
            seen.for_each(|seen| calls::put_arguments(seen, methods, &mut arguments));
        }
        calls::put_arguments(call, methods, &mut arguments);
        arguments.extend(answers.into_iter().flat_map(|answer| wire::encode(answer, &methods[call.method].returns)));
        self.check(checker, &arguments)
    }
}
