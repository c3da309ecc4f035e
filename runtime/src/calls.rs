//! A sequence of calls on a structure. The meters run only inside a call, and only in those that
//! the request asks for. The others still burn fuel, and are charged for memory.

use std::ops::Range;

use crate::meters::{self, Counter};
use crate::protocol::{reply, site, tally, MOST_SITES};
use crate::wire::{Io, Wire};
use crate::{memory, serve, sites};

/// The words of a site that are not about memory.
const WORK: [Range<usize>; 2] = [0..reply::MEMORY, site::CALLS..site::STACK];

static TALLY: Counter = Counter::new(0);
/// A bit for each method that is counted.
static COUNTED: Counter = Counter::new(0);
/// Where what is retained after each call is listed in place of its answer: the length of that list so far.
static LISTED: Counter = Counter::new(0);
static CALLS_LEFT: Counter = Counter::new(0);
/// The fuel that was left after the last call.
static FUEL: Counter = Counter::new(0);
static MOST_STEPS: Counter = Counter::new(0);
/// What each site counted in the costliest call so far.
static COSTLIEST: [[Counter; site::SENT]; MOST_SITES] = [const { [const { Counter::new(0) }; site::SENT] }; MOST_SITES];

/// Reads the header of a sequence, and gives the number of its calls.
pub fn begin_calls(io: &mut Io) -> usize {
    let (_ends_in_panic, calls, tally, counted, lists_retained) = <(bool, usize, u64, u64, bool)>::read(io);
    calls.write(io);
    LISTED.set(if lists_retained { io.output.len() as u64 } else { 0 });
    TALLY.set(tally);
    COUNTED.set(counted);
    CALLS_LEFT.set(calls as u64);
    serve::start(io);
    sites::switch(false);
    FUEL.set(meters::swap_fuel(None));
    calls
}

/// Goes just before a call of the method with this index.
#[inline(never)]
pub fn enter(method: u32) {
    meters::add(reply::CALLS_BEGUN, 1);
    CALLS_LEFT.subtract(1);
    meters::swap_fuel(Some(FUEL.get()));
    memory::charge_uncounted(true);
    sites::switch(COUNTED.get() >> method & 1 == 1);
}

#[inline(never)]
pub fn leave() {
    let (was_counted, left) = (sites::counted_site().is_some(), meters::swap_fuel(None));
    sites::switch(false);
    memory::charge_uncounted(false);
    let mut unreported = FUEL.get() - left;
    FUEL.set(left);
    if was_counted && TALLY.get() & tally::COSTLIEST == 0 {
        return;
    }
    if was_counted {
        let is_costliest = unreported > MOST_STEPS.get();
        if is_costliest {
            let steps = std::mem::replace(&mut unreported, MOST_STEPS.get());
            MOST_STEPS.set(steps);
        }
        for (record, kept) in sites::counted().iter().zip(&COSTLIEST) {
            if is_costliest {
                WORK.into_iter().flatten().for_each(|word| kept[word].set(record[word].get()));
            }
            WORK.into_iter().for_each(|words| record[words].iter().for_each(|count| count.set(0)));
        }
    }
    meters::add(reply::UNREPORTED, unreported);
}

/// Goes after each call, with the bytes that an object itself takes.
#[inline(never)]
pub fn between_calls(io: &mut Io, own_bytes: usize) {
    if LISTED.get() > 0 {
        io.output.truncate(LISTED.get() as usize);
        memory::held(own_bytes).write(io);
        LISTED.set(io.output.len() as u64);
    }
    if TALLY.get() & tally::LEFT_AT_END == 0 || CALLS_LEFT.get() == 0 {
        memory::retained(own_bytes);
    }
}

/// The objects are never dropped, so whatever they have noted in a static stays there.
pub fn end_calls(io: &mut Io) {
    if TALLY.get() & tally::COSTLIEST != 0 {
        for (record, kept) in sites::counted().iter().zip(&COSTLIEST) {
            WORK.into_iter().flatten().for_each(|word| record[word].set(kept[word].get()));
        }
    }
    serve::stop(io);
    io.counts[reply::LEFT] += 1;
    MOST_STEPS.set(0);
    COSTLIEST[..sites::counted().len()].iter().flatten().for_each(|word| word.set(0));
    sites::clear_uncounted();
}
