//! The inputs of an exercise, made from the spec and the seed.

use std::sync::Arc;

use super::Reference;
use crate::course::expr::Rng;
use crate::course::spec::{self, Family, Maker, Recipe};
use crate::error::{Exit, Result};
use crate::grade::input::{Case, Input};
use crate::run::wire;
use crate::sys::digest::Digest;

const WORTH_CACHING: usize = 4 << 10;

impl Reference<'_> {
    /// The edge cases in order, then the random cases by size.
    pub fn cases(&mut self) -> Result<Vec<Case>> {
        let (exercise, seed) = (self.exercise, self.context.seed);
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

    pub fn family_case(&mut self, family: &Family, n: u64) -> Result<Case> {
        self.case(&family.recipe, n, 0, format!("measuring {}, seed {}", family.name, self.context.seed))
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
        recipe.identity.and([self.context.seed.0, n, draw].map(u64::to_le_bytes).as_flattened())
    }

    fn case(&mut self, recipe: &Recipe, n: u64, draw: u64, origin: String) -> Result<Case> {
        let key = self.key(recipe, n, draw);
        let input = match self.store.input(key) {
            Some(input) => input,
            None => self.store.keep_input(key, self.fetch_or_make(recipe, n, key)?),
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
        let (cache, key) = (&self.context.tools.cache, self.context.digest(self.exercise).and(seed));
        // A generator's output is kept with the answers, where a handout needs it.
        let is_cacheable = n >= 64 && !matches!(recipe.maker, Maker::Generator(_));
        let placed = |input: Input| if recipe.sets_variables { Input { n, ..input } } else { input };
        if let Some(input) = is_cacheable.then(|| cache.get(key)).flatten().and_then(Input::from_cached) {
            return Ok(placed(input));
        }
        let input = placed(self.make(recipe, n, Rng::new(seed))?);
        if is_cacheable && input.bytes.len() > WORTH_CACHING {
            cache.put(key, &input.to_cached());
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
        if self.store.recorded(input.digest).is_none()
            && let Some(test) = self.broken_precondition(&input, &arguments)?
        {
            let cause = format!("this makes an input of size {} that breaks the precondition `{test}`", input.size);
            return Err(recipe.place.error_then(cause, "correct these values, or `requires`"));
        }
        Ok(input)
    }
}
