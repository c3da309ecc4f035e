//! The counters. Only one thread ever runs student code, so they need no locked instructions.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crate::protocol::{reply, status, BYTES_PER_STEP};
use crate::serve;

pub struct Counter(AtomicU64);

impl Counter {
    pub const fn new(value: u64) -> Self {
        Self(AtomicU64::new(value))
    }

    #[inline(always)]
    pub fn get(&self) -> u64 {
        self.0.load(Relaxed)
    }

    #[inline(always)]
    pub fn set(&self, value: u64) {
        self.0.store(value, Relaxed);
    }

    #[inline(always)]
    pub fn add(&self, amount: u64) {
        self.set(self.get().wrapping_add(amount));
    }
}

const UNLIMITED: u64 = 1 << 62;
const STEPS_BETWEEN_LOOKS: u64 = 1024;

/// Indexed like the words of a reply.
static COUNTS: [Counter; reply::WORDS] = [const { Counter::new(0) }; reply::WORDS];
static FUEL_GIVEN: Counter = Counter::new(UNLIMITED);
static FUEL_LEFT: Counter = Counter::new(UNLIMITED);
static STACK_TOP: Counter = Counter::new(0);
static MEMORY_IN_USE: Counter = Counter::new(0);
static MEMORY_CEILING: Counter = Counter::new(UNLIMITED);

pub fn start(fuel: u64, memory: u64) {
    COUNTS.iter().for_each(|counter| counter.set(0));
    MEMORY_CEILING.set(MEMORY_IN_USE.get() + memory);
    STACK_TOP.set(stack_position());
    FUEL_GIVEN.set(fuel);
    FUEL_LEFT.set(fuel);
}

/// Lifts the limits, and gives the counts as the header of a reply.
pub fn stop() -> [u64; reply::WORDS] {
    let operations: u64 = COUNTS[reply::COMPARISONS..=reply::CLONES].iter().map(Counter::get).sum();
    COUNTS[reply::STEPS].set(FUEL_GIVEN.get().wrapping_sub(FUEL_LEFT.get()).wrapping_add(operations));
    FUEL_GIVEN.set(UNLIMITED);
    FUEL_LEFT.set(UNLIMITED);
    MEMORY_CEILING.set(UNLIMITED);
    std::array::from_fn(|word| COUNTS[word].get())
}

#[inline(always)]
pub fn count(word: usize) {
    COUNTS[word].add(1);
}

/// One step. The test for an empty tank doubles as the timer for looking at the stack.
#[inline(always)]
pub fn step() {
    match FUEL_LEFT.get() {
        left if left.is_multiple_of(STEPS_BETWEEN_LOOKS) => look_and_step(),
        left => FUEL_LEFT.set(left - 1),
    }
}

#[cold]
#[inline(never)]
fn look_and_step() {
    let depth = STACK_TOP.get().saturating_sub(stack_position()) + 1;
    COUNTS[reply::DEPTH].set(COUNTS[reply::DEPTH].get().max(depth));
    burn(1);
}

#[inline(always)]
fn stack_position() -> u64 {
    let here = 0u8;
    std::hint::black_box(&here) as *const u8 as u64
}

#[inline(always)]
fn burn(steps: u64) {
    match FUEL_LEFT.get().checked_sub(steps) {
        Some(left) => FUEL_LEFT.set(left),
        None => out_of_fuel(),
    }
}

#[cold]
#[inline(never)]
fn out_of_fuel() -> ! {
    FUEL_LEFT.set(0);
    serve::give_up(status::OUT_OF_FUEL)
}

#[inline(always)]
pub fn touch(bytes: usize) {
    COUNTS[reply::BYTES].add(bytes as u64);
    burn(bytes as u64 / BYTES_PER_STEP);
}

#[inline(always)]
pub fn claim(bytes: usize) {
    if MEMORY_IN_USE.get().saturating_add(bytes as u64) > MEMORY_CEILING.get() {
        serve::give_up(status::OUT_OF_MEMORY);
    }
    MEMORY_IN_USE.add(bytes as u64);
}

pub fn memory_in_use() -> u64 {
    MEMORY_IN_USE.get()
}

#[inline(always)]
pub fn release(bytes: usize) {
    MEMORY_IN_USE.set(MEMORY_IN_USE.get().saturating_sub(bytes as u64));
}
