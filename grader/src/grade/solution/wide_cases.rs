//! Cases whose own numbers do not fit the 32-bit `usize` of the wasm engine.

use super::{CaseResult, Solution};
use crate::build::width::NARROW;
use crate::course::value::{Type, Value};
use crate::engine::Engine;
use crate::error::{Error, Result};
use crate::run::{Resource, wire};

impl Solution<'_> {
    /// No solution can pass a case whose own numbers do not fit, so that is never a student's zero.
    pub(super) fn refuse_if_too_wide(&mut self, result: &CaseResult) -> Result<()> {
        let (ty, input) = (self.exercise.answer_type(), &result.case.input);
        let mut is_too_wide = result.exhausted() == Some(Resource::Width);
        if !is_too_wide && self.reference.context.tools.engine() == Engine::Wasm && ty.holds(is_pointer_sized) {
            let recorded = match self.reference.attempt(input, self.exercise.limits.steps)? {
                Ok(recorded) => Some(recorded),
                Err(_) if self.reference.context.course.is_handout() => None,
                Err(_) => Some(self.reference.expected(input)?),
            };
            let answer = recorded.and_then(|recorded| wire::decode(recorded.answer.as_ref()?, &ty));
            is_too_wide = answer.is_some_and(|mut answer| needs_64_bits(&mut answer, &ty));
        }
        if !is_too_wide {
            return Ok(());
        }
        Err(Error::input(
            format!("a case of `{}` has a number that needs 64 bits, but {NARROW}", self.exercise.id),
            "the course must use `u64` or `i64` for it; until then, only `--engine native` on Linux can grade it",
        ))
    }
}

fn is_pointer_sized(ty: &Type) -> bool {
    matches!(ty.bare(), Type::Int(integer) if integer.name.ends_with("size"))
}

/// The ends of the range do not: see `runtime/src/wire/pointer_sized.rs`.
fn needs_64_bits(value: &mut Value, ty: &Type) -> bool {
    match (&*value, ty.bare()) {
        (&Value::Int(number), Type::Int(integer)) if is_pointer_sized(ty) => match integer.signed {
            true => i32::try_from(number).is_err() && ![i64::MIN, i64::MAX].map(i128::from).contains(&number),
            false => u32::try_from(number).is_err() && number != u64::MAX.into(),
        },
        _ => {
            let mut found = false;
            value.for_each_part(ty, |part, ty| found |= needs_64_bits(part, ty));
            found
        }
    }
}
