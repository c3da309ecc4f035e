//! The counters. Only one thread ever runs student code, so they need no locked instructions.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crate::memory::{self, stack_position};
use crate::protocol::{reply, request, site, status, BYTES_PER_STEP};
use crate::{serve, sites};

#[repr(transparent)]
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

    /// Gives the new value.
    #[inline(always)]
    pub fn add(&self, amount: u64) -> u64 {
        let sum = self.get().wrapping_add(amount);
        self.set(sum);
        sum
    }

    /// Gives the new value.
    #[inline(always)]
    pub fn subtract(&self, amount: u64) -> u64 {
        self.add(amount.wrapping_neg())
    }

    #[inline(always)]
    pub fn raise(&self, least: u64) {
        if least > self.get() {
            self.set(least);
        }
    }
}

const UNLIMITED: u64 = 1 << 62;

/// What is not counted by site, indexed like the words of a reply.
static COUNTS: [Counter; reply::WORDS] = [const { Counter::new(0) }; reply::WORDS];
static FUEL_LEFT: Counter = Counter::new(UNLIMITED);
static STACK_FLOOR: Counter = Counter::new(0);
static MEMORY_IN_USE: Counter = Counter::new(0);
static MEMORY_CEILING: Counter = Counter::new(UNLIMITED);

pub fn start(request: &[u64; request::WORDS]) {
    COUNTS.iter().for_each(|counter| counter.set(0));
    MEMORY_CEILING.set(MEMORY_IN_USE.get() + request[request::MEMORY]);
    STACK_FLOOR.set(stack_position().saturating_sub(request[request::STACK]));
    memory::start();
    sites::start(request[request::SITES], request[request::DEPTH]);
    FUEL_LEFT.set(request[request::FUEL]);
}

/// Lifts the limits, and gives the counts as the header of a reply.
pub fn stop() -> [u64; reply::WORDS] {
    let mut header = [0; reply::WORDS];
    sites::stop(&mut header);
    memory::stop(&mut header);
    FUEL_LEFT.set(UNLIMITED);
    MEMORY_CEILING.set(UNLIMITED);
    STACK_FLOOR.set(0);
    header.iter_mut().zip(&COUNTS).for_each(|(word, count)| *word += count.get());
    header
}

#[inline(always)]
pub fn count(word: usize) {
    if site::METERS.contains(&word) { &sites::current()[word] } else { &COUNTS[word] }.add(1);
}

/// Adds to a word of the reply that is not counted by site.
pub fn add(word: usize, amount: u64) {
    COUNTS[word].add(amount);
}

#[allow(unsafe_code)]
#[inline(always)]
pub fn step() {
    let fuel = &raw const FUEL_LEFT as *mut u64;
    // SAFETY: there is one thread, and a counter is an atomic's cell. Like the markers, this calls
    // nothing of std, whose copy in an instrumented crate would count a step of its own.
    unsafe {
        if *fuel == 0 {
            out_of_fuel();
        }
        *fuel -= 1;
    }
    sites::count_step();
}

#[inline(always)]
pub fn fuel_left() -> u64 {
    FUEL_LEFT.get()
}

/// Fills the tank with `fuel`, or without limit, and gives what was in it.
pub fn swap_fuel(fuel: Option<u64>) -> u64 {
    let left = FUEL_LEFT.get();
    FUEL_LEFT.set(fuel.unwrap_or(UNLIMITED));
    left
}

/// Ends a recursion before the real stack does, while there is still room to say where it was.
#[inline(always)]
pub fn watch_stack(position: u64) {
    if position < STACK_FLOOR.get() {
        serve::give_up(status::OUT_OF_STACK);
    }
}

#[inline(always)]
fn burn(steps: u64, record: &sites::Record) {
    match FUEL_LEFT.get().checked_sub(steps) {
        Some(left) => FUEL_LEFT.set(left),
        None => out_of_fuel(),
    }
    record[reply::STEPS].add(steps);
}

#[cold]
#[inline(never)]
fn out_of_fuel() -> ! {
    sites::current()[reply::STEPS].add(FUEL_LEFT.get());
    FUEL_LEFT.set(0);
    serve::give_up(status::OUT_OF_FUEL)
}

/// Charges for bytes that are copied, filled, compared or allocated.
#[inline(always)]
pub fn touch(bytes: usize) {
    let record = sites::current();
    record[reply::BYTES].add(bytes as u64);
    burn(bytes as u64 / BYTES_PER_STEP, record);
}

/// Charges for bytes that are only read.
#[allow(dead_code)] // Its callers exist only with the settings that `precompiled.rs` describes.
#[inline(always)]
pub fn scan(bytes: usize) {
    burn(bytes as u64 / BYTES_PER_STEP, sites::current());
}

#[inline(always)]
pub fn claim(bytes: usize) {
    if MEMORY_IN_USE.get() + bytes as u64 > MEMORY_CEILING.get() {
        serve::give_up(status::OUT_OF_MEMORY);
    }
    MEMORY_IN_USE.add(bytes as u64);
}

pub fn memory_in_use() -> u64 {
    MEMORY_IN_USE.get()
}

#[inline(always)]
pub fn release(bytes: usize) {
    MEMORY_IN_USE.subtract(bytes as u64);
}
