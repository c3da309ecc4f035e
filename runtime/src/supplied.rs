//! Calls of the code that the course supplies.

use std::cell::RefCell;
use std::fmt::{self, Write};

use crate::protocol::reply;
use crate::{meters, sites};

const LONGEST_CALL: usize = 200;

/// The call that is running, in a buffer that never allocates. It is empty between calls.
struct Call {
    text: [u8; LONGEST_CALL],
    length: usize,
}

thread_local! {
    static CALL: RefCell<Call> = const { RefCell::new(Call { text: [0; LONGEST_CALL], length: 0 }) };
}

/// Stops the formatting once it is full, so that a long argument costs no more than a short one.
impl Write for Call {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for c in text.chars() {
            let room = &mut self.text[self.length..];
            if room.len() < c.len_utf8() + '…'.len_utf8() {
                self.length += '…'.encode_utf8(room).len();
                return Err(fmt::Error);
            }
            self.length += c.encode_utf8(room).len();
        }
        Ok(())
    }
}

/// Counts one call. Its work is not counted, and burns none of the student's fuel.
pub fn supplied<R>(work: impl FnOnce() -> R) -> R {
    let fuel = begin();
    let result = sites::uncounted(work);
    finish(fuel);
    result
}

#[inline(never)]
fn begin() -> u64 {
    meters::count(reply::CALLS);
    meters::swap_fuel(None)
}

#[inline(never)]
fn finish(fuel: u64) {
    meters::swap_fuel(Some(fuel));
    CALL.with_borrow_mut(|call| call.length = 0);
}

/// Notes the call as Rust would write it, in case it panics.
#[inline(never)]
pub fn describe_call(written: fmt::Arguments<'_>) {
    let _ = CALL.with_borrow_mut(|call| call.write_fmt(written));
}

/// Empty unless the course's code is running.
pub fn running_call() -> String {
    let text = |call: &Call| String::from_utf8_lossy(&call.text[..call.length]).into_owned();
    CALL.with(|call| call.try_borrow().map(|call| text(&call)).unwrap_or_default())
}
