//! Random numbers that never change: a handout's recorded answers depend on them.

use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng as _, SeedableRng};

use crate::sys::digest::Digest;

pub struct Rng(Xoshiro256PlusPlus);

impl Rng {
    pub fn new(seed: Digest) -> Self {
        Self(Xoshiro256PlusPlus::from_seed(seed.bytes()))
    }

    /// Another source, seeded from this one.
    pub fn fork(&mut self) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(self.word()))
    }

    pub fn word(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// From `low` to `high`, both included. The bias is below 2^-32 for spans under 2^96.
    pub fn between(&mut self, low: i128, high: i128) -> i128 {
        let span = high.abs_diff(low);
        let offset = if span < 1 << 32 {
            (u128::from(self.word()) * (span + 1)) >> 64
        } else {
            let wide = u128::from(self.word()) << 64 | u128::from(self.word());
            span.checked_add(1).map_or(wide, |values| wide % values)
        };
        low.wrapping_add_unsigned(offset)
    }

    /// From 0 up to 1, which is left out.
    pub fn fraction(&mut self) -> f64 {
        (self.word() >> 11) as f64 / (1u64 << 53) as f64
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).rev().for_each(|last| items.swap(last, self.index(last + 1)));
    }

    /// An index into a list that is not empty.
    pub fn index(&mut self, length: usize) -> usize {
        self.between(0, length as i128 - 1) as usize
    }
}
