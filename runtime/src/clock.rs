//! The time that student code sees. Without `rand`, a clock is the usual source of a random pivot.
//!
//! It starts afresh with each call, and moves on by an uneven amount each time that it is read. So
//! it looks random, yet depends on nothing but the input.

use crate::meters::Counter;

const NANOS_PER_SECOND: u64 = 1_000_000_000;
/// In 2026, so that the time looks ordinary.
const EPOCH_SECONDS: u64 = 1_780_000_000;
/// Wide enough to stir the low bits that pick a pivot among millions.
const LONGEST_TICK: u64 = 1 << 22;

static NOW: Counter = Counter::new(0);
static STATE: Counter = Counter::new(0);

pub fn start(seed: u64) {
    STATE.set(seed);
    NOW.set(EPOCH_SECONDS * NANOS_PER_SECOND + (stir() >> 16));
}

/// Seconds and nanoseconds.
pub fn read() -> (u64, u64) {
    let now = NOW.add(1 + stir() % LONGEST_TICK);
    (now / NANOS_PER_SECOND, now % NANOS_PER_SECOND)
}

/// The next number of a SplitMix64 sequence.
pub fn stir() -> u64 {
    let state = STATE.add(0x9e37_79b9_7f4a_7c15);
    let state = (state ^ (state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let state = (state ^ (state >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    state ^ (state >> 31)
}
