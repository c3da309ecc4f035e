//! The memory that a solution holds: the bytes that it asked for and has not freed, and its stack.
//!
//! Only what is allocated while work is counted is charged, so an input and the course's code are free.

use crate::meters::Counter;
use crate::protocol::{reply, site, MOST_SITES};
use crate::sites::{self, Record};

static HELD: Counter = Counter::new(0);
static PEAK: Counter = Counter::new(0);
static RETAINED: Counter = Counter::new(0);
static STACK_BASE: Counter = Counter::new(0);
static CHARGES_UNCOUNTED: Counter = Counter::new(0);

/// A structure holds what any of its methods allocates, whichever are being timed.
pub fn charge_uncounted(charges: bool) {
    CHARGES_UNCOUNTED.set(charges.into());
}

#[inline(always)]
fn charged_site() -> Option<usize> {
    sites::counted_site().or_else(|| (CHARGES_UNCOUNTED.get() == 1).then(sites::uncounted_site))
}

/// What a block is charged, and to which site. The allocator keeps it in front of the block.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Charge(u64);

impl Charge {
    const NONE: Self = Self(0);

    /// Charges the site that is running, if its work is counted.
    #[inline(always)]
    pub fn new(bytes: u64) -> Self {
        let Some(index) = charged_site() else { return Self::NONE };
        let record = sites::record(index);
        record[reply::MEMORY].raise(record[site::HELD].add(bytes));
        PEAK.raise(HELD.add(bytes) + stack_in_use());
        Self(bytes * MOST_SITES as u64 + index as u64)
    }

    /// Gives the bytes that were charged.
    #[inline(always)]
    pub fn release(self) -> u64 {
        let bytes = self.0 / MOST_SITES as u64;
        for held in [&HELD, &sites::record(self.0 as usize % MOST_SITES)[site::HELD]] {
            held.set(held.get().saturating_sub(bytes));
        }
        bytes
    }

    /// A block of the input is charged only for what it gains.
    #[inline(always)]
    pub fn resize(self, from: usize, to: usize) -> Self {
        Self::new((self.release() + to as u64).saturating_sub(from as u64))
    }
}

#[inline(always)]
pub fn stack_position() -> u64 {
    let here = 0u8;
    &raw const here as u64
}

#[inline(always)]
fn stack_in_use() -> u64 {
    STACK_BASE.get().saturating_sub(stack_position())
}

/// Looks at the stack as a function starts.
#[inline(always)]
pub fn note_stack(position: u64) {
    let bytes = HELD.get() + STACK_BASE.get().saturating_sub(position);
    if bytes > PEAK.get() && charged_site().is_some() {
        PEAK.set(bytes);
    }
}

/// A recursive call is charged for all of the stack.
#[inline(always)]
pub fn note_recursion(caller: &Record, position: u64) {
    if charged_site().is_some() {
        caller[site::STACK].raise(STACK_BASE.get().saturating_sub(position));
    }
}

/// Notes what a structure holds between two calls: its heap, and `own_bytes` for the object itself.
/// The meter keeps the most that was noted.
#[inline(never)]
pub fn retained(own_bytes: usize) {
    let bytes = held(own_bytes);
    PEAK.raise(bytes);
    if bytes > RETAINED.get() {
        RETAINED.set(bytes);
        sites::counted().iter().for_each(|record| record[reply::RETAINED].set(record[site::HELD].get()));
    }
}

pub fn held(own_bytes: usize) -> u64 {
    HELD.get() + own_bytes as u64
}

pub fn start() {
    [&HELD, &PEAK, &RETAINED].into_iter().for_each(|counter| counter.set(0));
    STACK_BASE.set(stack_position());
}

pub fn stop(header: &mut [u64; reply::WORDS]) {
    header[reply::MEMORY] = PEAK.get();
    header[reply::RETAINED] = RETAINED.get();
}
