//! Stand-ins for the parts of std that panic or do nothing on a target without an operating system.
//!
//! They are found and linked as those of `precompiled.rs` are, and behave as the native hooks do.

#![allow(dead_code)] // Without the grader's settings, nothing here is used.

use std::fmt::Arguments;
use std::io;
use std::time::{Duration, Instant, SystemTime, SystemTimeError};

use crate::{clock, hooks, printing};

macro_rules! stand_ins {
    ($(fn $word:ident $parameters:tt -> $returns:ty $body:block)*) => {$(
        #[cfg_attr($word, export_name = concat!("__wrap_", env!(stringify!($word))))]
        fn $word $parameters -> $returns $body
    )*};
}

fn now() -> Duration {
    let (seconds, nanos) = clock::read();
    Duration::new(seconds, nanos as u32)
}

stand_ins! {
    fn instant_now() -> Instant {
        // SAFETY: on this target an instant is a `Duration`, of which zero is one.
        let start: Instant = unsafe { std::mem::zeroed() };
        start + now()
    }
    fn instant_elapsed(since: &Instant) -> Duration { instant_now().duration_since(*since) }
    fn time_now() -> SystemTime { SystemTime::UNIX_EPOCH + now() }
    fn time_elapsed(since: &SystemTime) -> Result<Duration, SystemTimeError> { time_now().duration_since(*since) }
    fn sleep(time: Duration) -> () { super::sleep(time.as_nanos().try_into().unwrap_or(u64::MAX)) }
    fn sleep_ms(millis: u32) -> () { sleep(Duration::from_millis(millis.into())) }
    // Of an exit code, Linux keeps one byte.
    fn exit(code: i32) -> ! { super::exit(code & 0xff) }
    fn process_id() -> u32 { hooks::PROCESS_ID }
    fn hash_keys() -> (u64, u64) {
        let mut bytes = [0; 16];
        hooks::draw_keys(bytes.len(), |index, byte| bytes[index] = byte);
        let both = u128::from_le_bytes(bytes);
        (both as u64, (both >> 64) as u64)
    }
}

/// The methods of `Write` for one of std's handles to standard output or error.
macro_rules! handles {
    ($($write:ident $write_all:ident $write_fmt:ident;)*) => {$(stand_ins! {
        fn $write(_: *mut (), bytes: &[u8]) -> io::Result<usize> {
            printing::write(bytes);
            Ok(bytes.len())
        }
        fn $write_all(_: *mut (), bytes: &[u8]) -> io::Result<()> {
            printing::write(bytes);
            Ok(())
        }
        fn $write_fmt(_: *mut (), arguments: Arguments<'_>) -> io::Result<()> {
            printing::format(arguments);
            Ok(())
        }
    })*};
}

handles! {
    out_write out_write_all out_write_fmt;
    out_ref_write out_ref_write_all out_ref_write_fmt;
    out_lock_write out_lock_write_all out_lock_write_fmt;
    err_write err_write_all err_write_fmt;
    err_ref_write err_ref_write_all err_ref_write_fmt;
    err_lock_write err_lock_write_all err_lock_write_fmt;
}
