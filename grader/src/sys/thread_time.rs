//! The processor time of the calling thread. Unlike the wall clock, it does not depend on the machine's load.

#[cfg(unix)]
use std::time::Duration;

#[cfg(unix)]
pub fn now() -> Duration {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: it only fills `time`. It cannot fail for a clock that every thread has.
    unsafe { libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &mut time) };
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}

#[cfg(windows)]
pub use super::os::thread_time as now;
