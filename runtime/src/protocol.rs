//! What the grader and a worker say to each other. Both compile this file.
//!
//! A message is a header of little-endian 64-bit words, whose last is the length of the payload
//! that follows. In a payload, numbers are LEB128, signed ones after a zigzag; a list or a text
//! starts with its length; an option starts with 0 or 1. After the payload of a reply come the words
//! of each site, except in [`status::READY`].

/// Ring and field elements are integers modulo this prime.
pub const MODULUS: u64 = (1 << 61) - 1;
/// Elements up to this magnitude print as ordinary integers.
pub const PLAIN_MAGNITUDE: u64 = 1_000_000_000_000_000;

/// How many bytes are copied or allocated for one step.
pub const BYTES_PER_STEP: u64 = 8;

/// How many sites a library can have. A power of two.
pub const MOST_SITES: usize = 4096;

/// The words of a request.
pub mod request {
    pub const FUEL: usize = 0;
    pub const MEMORY: usize = 1;
    /// Bytes that may be printed; with 0, prints are skipped without being formatted.
    pub const OUTPUT: usize = 2;
    /// 1 if each ordered element of the answer is followed by its place in the input.
    pub const TAGS: usize = 3;
    /// How many sites the library has.
    pub const SITES: usize = 4;
    /// The bytes of stack that may be used.
    pub const STACK: usize = 5;
    /// Fixes the clock and the keys of hash maps.
    pub const SEED: usize = 6;
    /// The run ends, as if out of fuel, once a recursion has this many levels.
    pub const DEPTH: usize = 7;
    pub const WORDS: usize = 9;
}

/// The words of a reply.
pub mod reply {
    pub const STATUS: usize = 0;
    pub const COMPARISONS: usize = 1;
    pub const ADDITIONS: usize = 2;
    pub const MULTIPLICATIONS: usize = 3;
    pub const DIVISIONS: usize = 4;
    pub const CLONES: usize = 5;
    /// Calls of the code that the course supplies.
    pub const CALLS: usize = 6;
    pub const STEPS: usize = 7;
    pub const BYTES: usize = 8;
    /// The most bytes that were held at once. A site counts the heap only.
    pub const MEMORY: usize = 9;
    /// The most bytes that a structure was found to hold between calls.
    pub const RETAINED: usize = 10;
    /// How often an element was turned into text.
    pub const FORMATS: usize = 11;
    /// Above 0 if the call drew hash keys, which would change the next one.
    pub const DIRTY: usize = 12;
    /// The site that was running when the call ended.
    pub const SITE: usize = 13;
    /// How many calls of a structure were begun.
    pub const CALLS_BEGUN: usize = 14;
    /// The fuel that was burnt by those of them whose counts are left out.
    pub const UNREPORTED: usize = 15;
    /// The bytes that all calls so far have left allocated. An object that is never dropped counts as one more.
    pub const LEFT: usize = 16;
    pub const WORDS: usize = 18;
}

/// Flags for what is reported of a sequence of calls on a structure.
pub mod tally {
    /// The costliest of the calls that are counted, and not their sum.
    pub const COSTLIEST: u64 = 1;
    /// What is retained after the last call, and not the most after any.
    pub const LEFT_AT_END: u64 = 2;
}

/// The words of one site. Those of the meters stand where they do in a reply.
pub mod site {
    use std::ops::RangeInclusive;

    /// How often it ran. For a function's header, how often the function was called.
    pub const RUNS: usize = 0;
    /// Those whose total is the sum over the sites.
    pub const METERS: RangeInclusive<usize> = super::reply::COMPARISONS..=super::reply::BYTES;
    /// Calls of the student's own functions that were made from here.
    pub const CALLS: usize = super::reply::RETAINED + 1;
    /// The header of the last function that was called from here.
    pub const CALLEE: usize = CALLS + 1;
    /// The fuel that was burnt inside those calls.
    pub const BELOW: usize = CALLS + 2;
    /// Calls of a function that was running already: those of this header, or those made from here.
    pub const RECURSIVE: usize = CALLS + 3;
    /// Of a header: how many of its calls made a recursive call.
    pub const PARENTS: usize = CALLS + 4;
    /// Of a header: the most calls that were running at once.
    pub const DEPTH: usize = CALLS + 5;
    /// The most bytes of stack in use as a recursive call from here began.
    pub const STACK: usize = CALLS + 6;
    /// How many words a reply holds. The rest are the runtime's own.
    pub const SENT: usize = CALLS + 7;
    pub const ACTIVE: usize = SENT;
    pub const HAS_CHILD: usize = SENT + 1;
    pub const OPEN_CALLS: usize = SENT + 2;
    /// The bytes of its blocks that are live.
    pub const HELD: usize = SENT + 3;
    /// With room to spare, so that the allocator finds a site by shifting, and not by dividing.
    pub const WORDS: usize = (SENT + 4).next_power_of_two();
}

/// The values of [`reply::STATUS`]. After any but the first two, the worker exits.
pub mod status {
    /// Sent once, when the worker is confined and the submission is loaded.
    pub const READY: u64 = 1;
    /// The payload is the answer, then each argument passed by `&mut`.
    pub const ANSWERED: u64 = 2;
    /// The payload is the message, the file, the line, and the call of the course's code that was running.
    pub const PANICKED: u64 = 3;
    pub const OUT_OF_FUEL: u64 = 4;
    pub const OUT_OF_MEMORY: u64 = 5;
    pub const TOO_MUCH_OUTPUT: u64 = 6;
    pub const OUT_OF_STACK: u64 = 7;
    /// A `usize` or an `isize` of the input does not fit.
    pub const TOO_WIDE: u64 = 8;
}

/// How much of what a student prints is kept.
pub const KEPT_OUTPUT: u64 = 4096;
