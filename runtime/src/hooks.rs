//! The symbols through which the compiler, the linker and std feed the meters, on either engine.
//!
//! The linker's `--wrap=name` sends calls of `name` to `__wrap_name`, and keeps the original as
//! `__real_name`.

use std::ffi::c_int;

use crate::protocol::reply;
use crate::{clock, meters};

/// The process's id is another seed that is at hand.
pub const PROCESS_ID: u32 = 31_337;

/// Called in every basic block of instrumented code.
#[no_mangle]
extern "C" fn __wrap___sanitizer_cov_trace_pc() {
    meters::step();
}

/// Defines the same in the crate that is instrumented, where the compiler can inline it.
#[macro_export]
macro_rules! inline_steps {
    () => {
        #[no_mangle]
        #[inline(always)]
        extern "C" fn __sanitizer_cov_trace_pc() {
            $crate::step();
        }
    };
}

/// Compares in growing pieces, so that only the bytes up to the first difference are charged.
#[no_mangle]
unsafe extern "C" fn __wrap_memcmp(left: *const u8, right: *const u8, bytes: usize) -> c_int {
    extern "C" {
        fn __real_memcmp(left: *const u8, right: *const u8, bytes: usize) -> c_int;
    }
    let mut done = 0;
    while done < bytes {
        let piece = done.max(16).min(bytes - done);
        meters::touch(piece);
        // SAFETY: `done + piece <= bytes`, and the caller vouches for `bytes` bytes of each.
        let order = unsafe { __real_memcmp(left.add(done), right.add(done), piece) };
        if order != 0 {
            return order;
        }
        done += piece;
    }
    0
}

#[no_mangle]
unsafe extern "C" fn __wrap_bcmp(left: *const u8, right: *const u8, bytes: usize) -> c_int {
    // SAFETY: `bcmp` and `memcmp` ask the same of their arguments.
    unsafe { __wrap_memcmp(left, right, bytes) }
}

/// Hash keys that the input fixes, or a `HashMap` would take a different number of steps on each run.
pub fn draw_keys(bytes: usize, mut put: impl FnMut(usize, u8)) {
    meters::count(reply::DIRTY);
    (0..bytes).for_each(|index| put(index, clock::stir() as u8));
}
