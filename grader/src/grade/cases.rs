//! The inputs of an exam, made from the spec and the seed.

use std::sync::Arc;

use super::oracle::Oracle;
use crate::course::expr::Rng;
use crate::course::spec::{self, Condition, Exercise, Family, Maker, Recipe, VariableSizes};
use crate::course::value::{Element, Value};
use crate::error::{Error, Exit, Result};
use crate::protocol::PLAIN_MAGNITUDE;
use crate::run::wire;
use crate::sys::digest::Digest;

/// Powers of 0, 1 and 2 repeat early modulo 2^61 - 1, which could hide a plain wrong answer.
const NARROW: [i128; 5] = [3, 5, 6, 7, 9];
const WORTH_CACHING: usize = 4 << 10;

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

    fn from_cached(mut bytes: Vec<u8>) -> Option<Self> {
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

impl Oracle<'_> {
    /// The edge cases in order, then the random cases by size.
    pub fn cases(&mut self) -> Result<Vec<Case>> {
        let (exercise, seed) = (self.exercise, self.grader.seed);
        let mut cases = Vec::new();
        for (index, edge) in exercise.edge_cases.iter().enumerate() {
            cases.push(Case { is_edge: true, ..self.case(&edge.recipe, 0, 0, format!("edge case {}", index + 1))? });
        }
        for group in &exercise.random {
            for (draw, &n) in group.sizes.iter().enumerate() {
                let origin = format!("random case {}, seed {seed}", cases.len() - exercise.edge_cases.len() + 1);
                cases.push(self.case(&group.recipe, n, draw as u64, origin)?);
            }
        }
        cases[exercise.edge_cases.len()..].sort_by_key(|case| case.input.size);
        Ok(cases)
    }

    pub fn rung(&mut self, family: &Family, n: u64) -> Result<Case> {
        self.case(&family.recipe, n, 0, format!("measuring {}, seed {}", family.name, self.grader.seed))
    }

    /// An input of a family that the spec does not vouch for: at another size, or in a later round.
    /// `None` if its recipe cannot make one, or a handout does not hold it. It is not kept in memory.
    pub fn spare_input(&mut self, family: &Family, n: u64, round: usize) -> Result<Option<Arc<Input>>> {
        match self.fetch_or_make(&family.recipe, n, self.key(&family.recipe, n, round as u64)) {
            Ok(input) => Ok(Some(Arc::new(input))),
            Err(error) if error.exit() == Exit::BadInput => Ok(None),
            Err(fault) => Err(fault),
        }
    }

    fn key(&self, recipe: &Recipe, n: u64, draw: u64) -> Digest {
        recipe.identity.and([self.grader.seed.0, n, draw].map(u64::to_le_bytes).as_flattened())
    }

    fn case(&mut self, recipe: &Recipe, n: u64, draw: u64, origin: String) -> Result<Case> {
        let key = self.key(recipe, n, draw);
        let input = match self.shared.input(key) {
            Some(input) => input,
            None => self.shared.keep_input(key, self.fetch_or_make(recipe, n, key)?),
        };
        Ok(Case {
            input,
            origin,
            is_edge: false,
            shrinkable: !matches!(recipe.maker, Maker::Generator(_)) || !self.exercise.requires.is_empty(),
        })
    }

    /// Reading a large input back is much quicker than evaluating its expressions.
    fn fetch_or_make(&mut self, recipe: &Recipe, n: u64, seed: Digest) -> Result<Input> {
        let (cache, key) = (&self.grader.workshop.cache, self.grader.book_key(self.exercise).and(seed));
        // A generator's output is in the book, where a handout needs it.
        let is_cacheable = n >= 64 && !matches!(recipe.maker, Maker::Generator(_));
        let placed = |input: Input| if recipe.is_on_path { Input { n, ..input } } else { input };
        if let Some(input) = is_cacheable.then(|| cache.get(key)).flatten().and_then(Input::from_cached) {
            return Ok(placed(input));
        }
        let input = placed(self.make(recipe, n, Rng::new(seed))?);
        if is_cacheable && input.bytes.len() > WORTH_CACHING {
            cache.put(key, &[&input.bytes[..], &input.size.to_le_bytes(), &[input.uneven.into()]].concat());
        }
        Ok(input)
    }

    fn make(&mut self, recipe: &Recipe, n: u64, mut rng: Rng) -> Result<Input> {
        let exercise = self.exercise;
        let arguments = match &recipe.maker {
            Maker::Expressions(steps) => spec::evaluate(steps, &exercise.signature, n, rng)?,
            Maker::Calls(caller) => {
                let sequence = caller.draw(n, rng)?;
                // An edge case is made with no size of its own.
                let size = if n == 0 { sequence.calls.len() as u64 } else { n };
                return Ok(Input::of_calls(exercise, &sequence, caller.focus(), size));
            }
            Maker::Generator(generator) => {
                let mut own = Vec::new();
                [n, rng.word()].into_iter().for_each(|number| wire::put(number.into(), &mut own));
                let ty = exercise.signature.input();
                let made = wire::decode(&self.generate(generator, &own)?, &ty)
                    .ok_or_else(|| recipe.place.error("it makes too large an input"))?;
                ty.fit(made).map_err(|cause| recipe.place.error(cause))?
            }
        };
        let input = Input::new(exercise, &arguments)?;
        // An input with a recorded answer has been through this before.
        if self.shared.recorded(input.digest).is_none()
            && let Some(test) = self.broken_precondition(&input, &arguments)?
        {
            let cause = format!("this makes an input of size {} that breaks the precondition `{test}`", input.size);
            return Err(recipe.place.error_then(cause, "correct these values, or `requires`"));
        }
        Ok(input)
    }
}
