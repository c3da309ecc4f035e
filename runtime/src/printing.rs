//! What becomes of `print!`, `eprint!` and `dbg!`.
//!
//! On large inputs they are skipped before anything is formatted, so that a forgotten debug print
//! changes neither the growth of the counts nor the verdict.

use std::fmt;

use crate::meters::Counter;
use crate::protocol::{status, KEPT_OUTPUT};
use crate::{host, serve};

static LIMIT: Counter = Counter::new(0);
static PRINTED: Counter = Counter::new(0);

pub fn start(limit: u64) {
    LIMIT.set(limit);
    PRINTED.set(0);
}

pub fn are_skipped() -> bool {
    LIMIT.get() == 0
}

pub fn print(arguments: fmt::Arguments<'_>) {
    if !are_skipped() {
        format(arguments);
    }
}

/// Formats even what is then dropped, as a `write!` to standard output does.
pub fn format(arguments: fmt::Arguments<'_>) {
    let _ = fmt::write(&mut Sink, arguments);
}

pub fn write(bytes: &[u8]) {
    if are_skipped() {
        return;
    }
    // Unbuffered, so that it survives a stack overflow.
    if PRINTED.get() <= KEPT_OUTPUT {
        host::print(&bytes[..bytes.len().min(KEPT_OUTPUT as usize + 1)]);
    }
    if PRINTED.add(bytes.len() as u64) > LIMIT.get() {
        serve::give_up(status::TOO_MUCH_OUTPUT);
    }
}

struct Sink;

impl fmt::Write for Sink {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        write(text.as_bytes());
        Ok(())
    }
}
