//! What the runtime needs of Linux, and the functions of libc that it stands in for.

use std::ffi::{c_int, c_long, c_uint, c_void};
use std::io::{self, Read, Write};
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::sync::OnceLock;

use crate::{clock, hooks, meters, printing};

pub type Channel = OwnedFd;

static CHANNEL: OnceLock<UnixStream> = OnceLock::new();

/// Whether this is the first time.
pub fn connect(channel: Channel) -> bool {
    CHANNEL.set(channel.into()).is_ok()
}

pub fn disconnect() {
    exit(0)
}

/// Whether there was enough to fill `buffer`.
pub fn read(buffer: &mut [u8]) -> bool {
    CHANNEL.get().is_some_and(|mut channel| channel.read_exact(buffer).is_ok())
}

pub fn write(bytes: &[u8]) {
    if let Some(mut channel) = CHANNEL.get() {
        // If this fails the grader is gone, and the next read ends the loop.
        let _ = channel.write_all(bytes);
    }
}

pub fn print(bytes: &[u8]) {
    let _ = io::stderr().write_all(bytes);
}

/// Leaves at once: exit handlers could run a student's destructors.
pub fn exit(code: c_int) -> ! {
    extern "C" {
        fn _exit(code: c_int) -> !;
    }
    // SAFETY: `_exit` has no preconditions.
    unsafe { _exit(code) }
}

/// Runs the system's allocator, whose own copies the linker never sees.
#[inline(always)]
pub fn allocating<R>(work: impl FnOnce() -> R) -> R {
    work()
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

/// Whether a write goes to standard output or error, in a call whose prints are skipped.
fn is_skipped(descriptor: c_int) -> bool {
    matches!(descriptor, 1 | 2) && printing::are_skipped()
}

#[no_mangle]
unsafe extern "C" fn __wrap_write(descriptor: c_int, bytes: *const u8, length: usize) -> isize {
    extern "C" {
        fn __real_write(descriptor: c_int, bytes: *const u8, length: usize) -> isize;
    }
    if is_skipped(descriptor) {
        return length as isize;
    }
    // SAFETY: the caller's arguments go unchanged to the function that it meant to call.
    unsafe { __real_write(descriptor, bytes, length) }
}

/// Each piece is an address and a length.
#[no_mangle]
unsafe extern "C" fn __wrap_writev(descriptor: c_int, pieces: *const [usize; 2], count: c_int) -> isize {
    extern "C" {
        fn __real_writev(descriptor: c_int, pieces: *const [usize; 2], count: c_int) -> isize;
    }
    if is_skipped(descriptor) {
        // SAFETY: the caller vouches for `count` pieces.
        return (0..count as usize).map(|index| unsafe { (*pieces.add(index))[1] as isize }).sum();
    }
    // SAFETY: the caller's arguments go unchanged to the function that it meant to call.
    unsafe { __real_writev(descriptor, pieces, count) }
}

#[no_mangle]
unsafe extern "C" fn __wrap_getrandom(buffer: *mut u8, bytes: usize, _flags: c_uint) -> isize {
    // SAFETY: the caller asks for this buffer to be filled, so it is there and may be written.
    hooks::draw_keys(bytes, |index, byte| unsafe { buffer.add(index).write(byte) });
    bytes as isize
}

#[no_mangle]
unsafe extern "C" fn __wrap_clock_gettime(_clock: c_int, time: *mut [c_long; 2]) -> c_int {
    let (seconds, nanos) = clock::read();
    // SAFETY: the caller asks for this `timespec` to be filled.
    unsafe { time.write([seconds as c_long, nanos as c_long]) };
    0
}

#[no_mangle]
extern "C" fn __wrap_getpid() -> c_int {
    hooks::PROCESS_ID as c_int
}

/// A second thread would race on the counters. This holds even where seccomp is missing.
#[no_mangle]
extern "C" fn __wrap_pthread_create(_: *mut c_void, _: *const c_void, _: *const c_void, _: *mut c_void) -> c_int {
    const EPERM: c_int = 1;
    EPERM
}
