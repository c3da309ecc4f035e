//! What the grader and a worker say to each other. Both compile this file.
//!
//! A message is a header of little-endian 64-bit words, whose last is the length of the payload
//! that follows. In a payload, numbers are LEB128, signed ones after a zigzag; a list or a text
//! starts with its length; an option starts with 0 or 1.

/// Ring and field elements are integers modulo this prime.
pub const MODULUS: u64 = (1 << 61) - 1;
/// Elements up to this magnitude print as ordinary integers.
pub const PLAIN_MAGNITUDE: u64 = 1_000_000_000_000_000;

/// How many bytes are copied or allocated for one step.
pub const BYTES_PER_STEP: u64 = 8;

/// The words of a request.
pub mod request {
    pub const FUEL: usize = 0;
    pub const MEMORY: usize = 1;
    /// Bytes that may be printed; with 0, prints are skipped without being formatted.
    pub const OUTPUT: usize = 2;
    /// 1 if each ordered element of the answer is followed by its place in the input.
    pub const TAGS: usize = 3;
    pub const WORDS: usize = 5;
}

/// The words of a reply.
pub mod reply {
    pub const STATUS: usize = 0;
    pub const COMPARISONS: usize = 1;
    pub const ADDITIONS: usize = 2;
    pub const MULTIPLICATIONS: usize = 3;
    pub const DIVISIONS: usize = 4;
    pub const CLONES: usize = 5;
    pub const STEPS: usize = 6;
    pub const BYTES: usize = 7;
    /// How often an element was turned into text.
    pub const FORMATS: usize = 8;
    /// Above 0 if the call left state behind that could change the next one: memory, or hash keys.
    pub const DIRTY: usize = 9;
    /// The most stack that was seen in use, in bytes. It is looked at every thousand steps or so,
    /// and is 0 only if it never was.
    pub const DEPTH: usize = 10;
    pub const WORDS: usize = 12;
}

/// The values of [`reply::STATUS`]. After any but the first two, the worker exits.
pub mod status {
    /// Sent once, when the worker is confined and the submission is loaded.
    pub const READY: u64 = 1;
    /// The payload is the answer, then each argument passed by `&mut`.
    pub const ANSWERED: u64 = 2;
    /// The payload is the message, the file, the line and the list of return addresses.
    pub const PANICKED: u64 = 3;
    pub const OUT_OF_FUEL: u64 = 4;
    pub const OUT_OF_MEMORY: u64 = 5;
    pub const TOO_MUCH_OUTPUT: u64 = 6;
}

/// How much of what a student prints is kept.
pub const KEPT_OUTPUT: u64 = 4096;
