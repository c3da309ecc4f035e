//! What becomes of `print!`, `eprint!` and `dbg!`.
//!
//! On large inputs they are skipped before anything is formatted, so that a forgotten debug print
//! changes neither the growth of the counts nor the verdict.

use std::fmt;
use std::io::{self, Write};

use crate::meters::Counter;
use crate::protocol::{status, KEPT_OUTPUT};
use crate::serve;

static LIMIT: Counter = Counter::new(0);
static PRINTED: Counter = Counter::new(0);

pub fn start(limit: u64) {
    LIMIT.set(limit);
    PRINTED.set(0);
}

pub fn print(arguments: fmt::Arguments<'_>) {
    if LIMIT.get() > 0 {
        let _ = fmt::write(&mut Sink, arguments);
    }
}

struct Sink;

impl fmt::Write for Sink {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        // Unbuffered, so that it survives a stack overflow.
        if PRINTED.get() <= KEPT_OUTPUT {
            let kept = text.len().min(KEPT_OUTPUT as usize + 1);
            let _ = io::stderr().write_all(&text.as_bytes()[..kept]);
        }
        PRINTED.add(text.len() as u64);
        if PRINTED.get() > LIMIT.get() {
            serve::give_up(status::TOO_MUCH_OUTPUT);
        }
        Ok(())
    }
}
