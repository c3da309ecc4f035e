//! The sizes at which a family is measured.

use super::file::SizesFile;
use crate::course::bound::{Class, Pace};

const FEWEST_SIZES: usize = 4;
/// Unless the spec says otherwise, no variable is larger at the size that passes, and at the last.
const LARGEST_VARIABLE: [u64; 2] = [1 << 14, 1 << 17];
/// Leaves the room in a 32-bit `isize` that 2^62 leaves in 64 bits.
pub const LARGEST_IN_31_BITS: u64 = 1 << 30;
/// From 4 to 65,536, the default for a logarithmic bound on a list.
const FEWEST_LOGARITHMIC_SIZES: usize = 8;

#[derive(Clone, Debug, PartialEq)]
pub struct Sizes {
    /// Every size that may be measured, rising.
    pub all: Vec<u64>,
    /// From this size on, growth that is within the bound is a pass.
    pub enough: u64,
    /// No pass comes before this size, which is twice the exercise's cutoff.
    pub past_cutoff: u64,
}

impl Sizes {
    /// The defaults cost a right solution a few million steps.
    pub fn new(class: Class, cutoff: u64, sizes: SizesFile) -> Result<Self, String> {
        type Step = fn(u64) -> Option<u64>;
        let (step, from, to, room): (Step, u64, u64, u64) = match class.pace() {
            Pace::Logarithmic => (|n| n.checked_mul(4), 4, 1 << 16, 0),
            Pace::Exponential if class.factorials > 0.0 => (|n| n.checked_add(1), 2, 7, 1),
            Pace::Exponential => (|n| n.checked_add(2), 2, (16.0 / class.base.log2().max(0.25)).max(8.0) as u64, 2),
            Pace::Polynomial => {
                let (to, room) = match class.power {
                    ..=1.25 => (1 << 14, 2),
                    ..=1.75 => (1 << 12, 3),
                    ..=2.25 => (1 << 9, 2),
                    ..=3.25 => (1 << 6, 1),
                    _ => (1 << 5, 1),
                };
                (|n| n.checked_mul(2), 2, to.max(2 * cutoff.next_power_of_two()), room)
            }
        };
        let (from, enough) = (sizes.from.unwrap_or(from), sizes.to.unwrap_or(to.min(sizes.max.unwrap_or(to))));
        let max = sizes.max.unwrap_or((0..room).fold(enough, |n, _| step(n).unwrap_or(n)));
        if from < 2 || max < enough || (class.pace() == Pace::Exponential && max > 200) {
            return Err("sizes must rise from at least 2, as `from` <= `to` <= `max`, and stay within reach".to_owned());
        }
        let all: Vec<u64> = std::iter::successors(Some(from), |&n| step(n)).take_while(|&n| n <= max).collect();
        let needed = all.iter().copied().filter(|&n| n <= enough);
        match (needed.clone().count(), needed.max()) {
            (FEWEST_SIZES.., Some(enough)) if enough >= 2 * cutoff => Ok(Self { all, enough, past_cutoff: 2 * cutoff }),
            (FEWEST_SIZES.., _) => Err(format!("the sizes must reach twice the cutoff, which is {}", 2 * cutoff)),
            _ => Err(format!("growth needs at least {FEWEST_SIZES} sizes from `from` to `to`")),
        }
    }

    /// The defaults, ended early where a variable outgrows n. `largest` gives the largest at a size.
    pub fn affordable(&self, largest: impl Fn(u64) -> u64) -> SizesFile {
        let [to, max] = LARGEST_VARIABLE.map(|most| self.last_where(|n| largest(n) <= most));
        SizesFile { from: None, to: Some(to.min(self.enough)), max: Some(max) }
    }

    /// The defaults, for a recipe whose input has the size n^power.
    pub fn rooted(&self, power: u32) -> SizesFile {
        let last = self.all.last().copied().unwrap_or_default();
        let [to, max] = [self.enough, last].map(|most| self.last_where(|n| n.saturating_pow(power) <= most));
        SizesFile { from: None, to: Some(to), max: Some(max) }
    }

    /// The defaults of a logarithmic bound, ended where both engines can pass n in a `usize`. `None` if that
    /// would leave too few, or none past the cutoff.
    pub fn within_31_bits(&self, cutoff: u64) -> Option<SizesFile> {
        let count = self.all.partition_point(|&n| n <= LARGEST_IN_31_BITS);
        (count >= FEWEST_LOGARITHMIC_SIZES && self.all[count - 1] >= 2 * cutoff).then_some(SizesFile {
            from: None,
            to: Some(LARGEST_IN_31_BITS),
            max: None,
        })
    }

    /// The last that `fits`, or that it takes to have enough sizes.
    fn last_where(&self, fits: impl Fn(u64) -> bool) -> u64 {
        let needed = self.all.partition_point(|&n| n < self.past_cutoff).max(FEWEST_SIZES - 1);
        self.all[self.all.iter().take_while(|&&n| fits(n)).count().saturating_sub(1).max(needed)]
    }
}
