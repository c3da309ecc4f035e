//! Shrinking floats to round values.

use std::collections::BTreeSet;

use super::{STRETCHES, Shrinker, each_value};
use crate::course::value::{Type, Value};

const MOST_DIGITS: usize = 6;

impl Shrinker<'_> {
    /// All of them at once, and then each value everywhere that it occurs.
    pub(super) fn round_reals(&mut self) -> Option<()> {
        for digits in 1..=MOST_DIGITS {
            if self.change_reals(|number| rounded(number, digits))? {
                break;
            }
        }
        let values: BTreeSet<Value> =
            self.best.walk().filter(|value| matches!(value, Value::Real(_))).cloned().collect();
        for value in values.into_iter().take(2 * STRETCHES) {
            let Value::Real(old) = value else { continue };
            let roundings = (1..=MOST_DIGITS).map(|digits| rounded(old, digits));
            let others = [0.0, 1.0, 2.0, old.abs(), old.trunc(), rounded(old / 10.0, 1), (old / 2.0).trunc()]
                .into_iter()
                .chain(roundings);
            for new in others.filter(|new| plainness(*new) < plainness(old)) {
                if self.change_reals(|number| if Value::Real(number) == value { new } else { number })? {
                    break;
                }
            }
        }
        Some(())
    }

    fn change_reals(&mut self, change: impl Fn(f64) -> f64) -> Option<bool> {
        let ty = self.ty;
        if !ty.holds(Type::is_float) {
            return Some(false);
        }
        self.attempt(|input| {
            each_value(input, ty, &mut |value, _| match value {
                Value::Real(number) if plainness(change(*number)) < plainness(*number) => *number = change(*number),
                _ => {}
            })
        })
    }
}

/// To so many significant digits.
fn rounded(number: f64, digits: usize) -> f64 {
    format!("{number:.*e}", digits - 1).parse().unwrap_or(number)
}

/// Lower is simpler: fewer characters, then nearer to zero. It falls with each edit, so shrinking ends.
fn plainness(number: f64) -> (bool, usize, u64) {
    (!number.is_finite(), number.to_string().len(), number.abs().to_bits())
}
