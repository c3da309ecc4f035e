//! The symbols through which the compiler, the linker and std feed the meters.
//!
//! The linker's `--wrap=name` sends calls of `name` to `__wrap_name`, and keeps the original as
//! `__real_name`.

use std::ffi::{c_int, c_long, c_uint, c_void};

use crate::protocol::reply;
use crate::{clock, meters};

/// Called in every basic block of instrumented code.
#[no_mangle]
extern "C" fn __sanitizer_cov_trace_pc() {
    meters::step();
}

/// Meters a libc function whose last argument is a number of bytes.
macro_rules! metered {
    ($wrapper:ident, $real:ident, $second:ty, $result:ty) => {
        #[no_mangle]
        unsafe extern "C" fn $wrapper(first: *mut c_void, second: $second, bytes: usize) -> $result {
            extern "C" {
                fn $real(first: *mut c_void, second: $second, bytes: usize) -> $result;
            }
            meters::touch(bytes);
            // SAFETY: the caller's arguments go unchanged to the function that it meant to call.
            unsafe { $real(first, second, bytes) }
        }
    };
}

metered!(__wrap_memcpy, __real_memcpy, *const c_void, *mut c_void);
metered!(__wrap_memmove, __real_memmove, *const c_void, *mut c_void);
metered!(__wrap_memset, __real_memset, c_int, *mut c_void);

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
#[no_mangle]
unsafe extern "C" fn __wrap_getrandom(buffer: *mut u8, bytes: usize, _flags: c_uint) -> isize {
    meters::count(reply::DIRTY);
    for index in 0..bytes {
        // SAFETY: the caller asks for this buffer to be filled.
        unsafe { buffer.add(index).write(clock::stir() as u8) };
    }
    bytes as isize
}

#[no_mangle]
unsafe extern "C" fn __wrap_clock_gettime(_clock: c_int, time: *mut [c_long; 2]) -> c_int {
    let (seconds, nanos) = clock::read();
    // SAFETY: the caller asks for this `timespec` to be filled.
    unsafe { time.write([seconds as c_long, nanos as c_long]) };
    0
}

/// The process's id is another seed that is at hand.
#[no_mangle]
extern "C" fn __wrap_getpid() -> c_int {
    31_337
}

/// A second thread would race on the counters. This holds even where seccomp is missing.
#[no_mangle]
extern "C" fn __wrap_pthread_create(_: *mut c_void, _: *const c_void, _: *const c_void, _: *mut c_void) -> c_int {
    const EPERM: c_int = 1;
    EPERM
}

/// Leaves at once: exit handlers could run a student's destructors.
pub fn exit() -> ! {
    extern "C" {
        fn _exit(code: c_int) -> !;
    }
    // SAFETY: `_exit` has no preconditions.
    unsafe { _exit(0) }
}
