//! One input of a solution, and where it came from.

use std::sync::Arc;

use crate::course::Exercise;
use crate::course::spec::structure::{Focus, Sequence};
use crate::course::spec::{Condition, VariableSizes};
use crate::course::value::{Element, Value};
use crate::error::{Error, Result};
use crate::judge::ending;
use crate::protocol::PLAIN_MAGNITUDE;
use crate::run::{Run, calls, wire};
use crate::sys::digest::Digest;

/// Powers of 0, 1 and 2 repeat early modulo 2^61 - 1, which could hide a plain wrong answer.
const NARROW: [i128; 5] = [3, 5, 6, 7, 9];

/// The arguments of one call, encoded.
pub struct Input {
    pub bytes: Vec<u8>,
    pub digest: Digest,
    pub size: u64,
    /// The n by which growth is judged: its size, or the n that set its variables.
    pub n: u64,
    /// Two of the arguments are lists of different lengths.
    pub uneven: bool,
}

impl Input {
    pub fn new(exercise: &Exercise, arguments: &Value) -> Result<Self> {
        let bytes = wire::encode(arguments, &exercise.signature.input());
        let lengths: Vec<usize> =
            arguments.items().iter().filter(|a| matches!(a, Value::List(_))).map(|list| list.items().len()).collect();
        let size = exercise.size_of(arguments)?;
        Ok(Self {
            digest: Digest::of(&bytes),
            size,
            n: size,
            uneven: lengths.windows(2).any(|pair| pair[0] != pair[1]),
            bytes,
        })
    }

    pub fn to_cached(&self) -> Vec<u8> {
        [&self.bytes[..], &self.size.to_le_bytes(), &[self.uneven.into()]].concat()
    }

    pub fn from_cached(mut bytes: Vec<u8>) -> Option<Self> {
        let uneven = bytes.pop()? == 1;
        let size = u64::from_le_bytes(*bytes.last_chunk()?);
        bytes.truncate(bytes.len() - size_of_val(&size));
        Some(Self { digest: Digest::of(&bytes), bytes, size, n: size, uneven })
    }

    pub fn arguments(&self, exercise: &Exercise) -> Result<Value> {
        wire::decode(&self.bytes, &exercise.signature.input())
            .ok_or_else(|| Error::bug("an input is too large to read back"))
    }

    pub fn sizes(&self, exercise: &Exercise) -> Result<VariableSizes> {
        match exercise.variables.is_empty() {
            true => Ok(VariableSizes::plain(self.size)),
            false => exercise.variables_of(&self.arguments(exercise)?),
        }
    }

    /// The same input with small elements in place of wide ones.
    /// `None` if it has no wide ones.
    pub fn narrowed(&self, exercise: &Exercise) -> Result<Option<Self>> {
        if exercise.signature.element() != Some(Element::Number) || exercise.rules.is_some() {
            return Ok(None);
        }
        let (mut arguments, mut changed) = (self.arguments(exercise)?, false);
        arguments.for_each_element(&exercise.signature.input(), &mut |element| match element {
            Value::Int(number) if number.unsigned_abs() > PLAIN_MAGNITUDE.into() => {
                (*number, changed) = (number.signum() * NARROW[number.unsigned_abs() as usize % NARROW.len()], true);
            }
            _ => {}
        });
        for condition in &exercise.requires {
            // A handout could not run a precondition in Rust.
            changed = changed && matches!(condition, Condition::Formula(test) if exercise.satisfies(test, &arguments)?);
        }
        changed.then(|| Self::new(exercise, &arguments)).transpose()
    }

    pub fn of_calls(exercise: &Exercise, sequence: &Sequence, focus: Option<Focus>, size: u64) -> Self {
        let bytes = calls::encode(sequence, focus, exercise.signature.methods());
        Self { digest: Digest::of(&bytes), bytes, size, n: size, uneven: false }
    }

    pub fn sequence(&self, exercise: &Exercise) -> Result<Sequence> {
        calls::decode(&self.bytes, exercise.signature.methods())
            .ok_or_else(|| Error::bug("a sequence of calls is too large to read back"))
    }

    /// Whether a run ended in the panic that this input asks for. In a sequence, no earlier one will do.
    pub fn is_due_panic(&self, exercise: &Exercise, run: &Run) -> bool {
        let is_in_place = exercise.rules.is_none() || calls::panicking_call(&self.bytes) == Some(run.calls_begun);
        ending::is_own_panic(&run.ending) && is_in_place
    }
}

#[derive(Clone)]
pub struct Case {
    pub input: Arc<Input>,
    /// Such as "edge case 3".
    pub origin: String,
    /// Its values can be edited: a generator's may obey rules that the spec does not state.
    pub shrinkable: bool,
    /// The teacher wrote it out, so no solution passes without it.
    pub is_edge: bool,
}
