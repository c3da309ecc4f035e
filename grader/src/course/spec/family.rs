//! A family of inputs, on which growth is measured.

use super::grow::Grow;
use super::recipe::{Maker, Recipe};
use super::sizes::Sizes;
use crate::course::Meter;
use crate::course::bound::{Bound, Class};

/// How often the sizes may be measured. Noise shrinks with the square root of this, so more gains little.
pub const MOST_ROUNDS: usize = 128;
/// A handout must hold what a generator makes in every round.
const MOST_GENERATED_ROUNDS: usize = 8;

#[derive(Clone)]
pub struct Family {
    pub name: String,
    pub recipe: Recipe,
    pub bound: Bound,
    /// Up to this size, growth over the bound is no fault.
    pub cutoff: u64,
    pub sizes: Sizes,
    /// The spec gives it a bound in place of the exercise's.
    pub has_own_bound: bool,
    /// How the variables grow with its n.
    pub grow: Grow,
    /// The same inputs, under each bound on memory.
    pub on_memory: Vec<Family>,
    /// Of one of those: the meter that its bound is on.
    pub held: Option<Meter>,
    /// The class of the bound on time, which the sizes suit.
    pub work: Class,
}

impl Family {
    /// Under the exercise's bound, with no cutoff, no variables and no bound on memory.
    pub(super) fn new(name: String, recipe: Recipe, bound: Bound, sizes: Sizes) -> Self {
        let (work, grow) = (bound.class, Grow::default());
        Self {
            name,
            recipe,
            bound,
            cutoff: 0,
            sizes,
            has_own_bound: false,
            grow,
            on_memory: Vec::new(),
            held: None,
            work,
        }
    }

    pub fn most_rounds(&self) -> usize {
        if matches!(self.recipe.maker, Maker::Generator(_)) { MOST_GENERATED_ROUNDS } else { MOST_ROUNDS }
    }
}
