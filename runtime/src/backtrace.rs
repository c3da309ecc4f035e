//! Return addresses for a panic. The grader turns them into lines: a worker can open no file.

use std::ffi::{c_int, c_void};

const MOST_FRAMES: usize = 64;

#[repr(C)]
struct Frames {
    count: usize,
    offsets: [u64; MOST_FRAMES],
}

extern "C" {
    fn _Unwind_Backtrace(visit: extern "C" fn(*mut c_void, &mut Frames) -> c_int, found: &mut Frames) -> c_int;
    fn _Unwind_GetIP(frame: *mut c_void) -> usize;
    /// The linker puts this at the address where the library is loaded.
    static __ehdr_start: u8;
}

/// Offsets into this library, innermost first.
pub fn frames() -> Vec<u64> {
    extern "C" fn visit(frame: *mut c_void, found: &mut Frames) -> c_int {
        // SAFETY: the unwinder passes a frame that is valid during this call.
        let address = unsafe { _Unwind_GetIP(frame) };
        found.offsets[found.count] = address.wrapping_sub(&raw const __ehdr_start as usize) as u64;
        found.count += 1;
        c_int::from(found.count == MOST_FRAMES)
    }
    let mut found = Frames { count: 0, offsets: [0; MOST_FRAMES] };
    // SAFETY: the unwinder only passes `found` on to `visit`, and keeps neither.
    unsafe { _Unwind_Backtrace(visit, &mut found) };
    found.offsets[..found.count].to_vec()
}
