//! Holding each family to the growth that it declares for the variables.

use crate::course::Exercise;
use crate::error::Result;
use crate::grade::Grader;

/// A variable may be off by this factor, and by `ROUNDING` besides: a tree on V vertices has V - 1 edges.
const NEAR: f64 = 1.25;
const ROUNDING: f64 = 2.0;

/// A bound is judged by the declared growth, so any other would fail right solutions or pass slow ones.
pub fn verify(grader: &Grader<'_>, exercise: &Exercise) -> Result<()> {
    for family in exercise.families.iter().filter(|family| !family.grow.is_empty()) {
        let needed = family.sizes.all.iter().filter(|n| **n <= family.sizes.enough);
        for &n in needed.rev().step_by(2).take(2) {
            let (declared, found) = (family.grow.sizes_at(n)?, grader.variables_at(exercise, family, n)?);
            let is_above = |a: u64, b: u64| a as f64 > NEAR * b as f64 + ROUNDING;
            let mut pairs = declared.0.iter().zip(&found.0);
            if let Some(((name, _), _)) = pairs.find(|((_, a), (_, b))| is_above(*a, *b) || is_above(*b, *a)) {
                return Err(family.recipe.place.error_then(
                    format!(
                        "`{name}` does not grow as declared {}: an input that should have {declared} has {found}",
                        family.name
                    ),
                    "correct the input, or say how each variable grows, as in `grow = { V = \"n\", E = \"4 * n\" }`",
                ));
            }
        }
    }
    Ok(())
}
