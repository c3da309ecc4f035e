//! What the runtime needs of the WebAssembly engine. These five imports are all that a module can reach.

mod stand_ins;

use std::hint::black_box;

use crate::meters::{self, Counter};
use crate::protocol::status;
use crate::serve;

#[link(wasm_import_module = "grader")]
extern "C" {
    fn grader_read(buffer: *mut u8, length: usize) -> u32;
    fn grader_write(bytes: *const u8, length: usize);
    fn grader_print(bytes: *const u8, length: usize);
    fn grader_sleep(nanos: u64);
    fn grader_exit(code: i32) -> !;
}

/// The imports are the channel, so this says nothing.
pub type Channel = u32;

static CONNECTIONS: Counter = Counter::new(0);
static IS_ALLOCATING: Counter = Counter::new(0);

/// Whether this is the first time. The grader calls the module again for each request.
pub fn connect(_: Channel) -> bool {
    CONNECTIONS.add(1) == 1
}

/// Returns to the grader, which keeps the instance.
pub fn disconnect() {}

/// Whether there was enough to fill `buffer`.
pub fn read(buffer: &mut [u8]) -> bool {
    // SAFETY: the grader writes this buffer and nothing else.
    unsafe { grader_read(buffer.as_mut_ptr(), buffer.len()) == 1 }
}

pub fn write(bytes: &[u8]) {
    // SAFETY: the grader only reads these bytes.
    unsafe { grader_write(bytes.as_ptr(), bytes.len()) }
}

pub fn print(bytes: &[u8]) {
    // SAFETY: the grader only reads these bytes.
    unsafe { grader_print(bytes.as_ptr(), bytes.len()) }
}

fn sleep(nanos: u64) {
    // SAFETY: it has no preconditions.
    unsafe { grader_sleep(nanos) }
}

pub fn exit(code: i32) -> ! {
    // SAFETY: it has no preconditions.
    unsafe { grader_exit(code) }
}

/// Runs the system's allocator. Its own copies depend on the state of the heap, and are not charged.
#[inline(always)]
pub fn allocating<R>(work: impl FnOnce() -> R) -> R {
    // The compiler sees no call at a copy, so it would be free to drop the flag, or move it past one.
    IS_ALLOCATING.set(1);
    black_box(&IS_ALLOCATING);
    let result = work();
    black_box(&IS_ALLOCATING);
    IS_ALLOCATING.set(0);
    result
}

/// The grader puts a call of this before each `memory.copy` and `memory.fill`.
#[no_mangle]
extern "C" fn grader_copying(bytes: usize) -> usize {
    // Saying that the fuel is gone takes copies too.
    if IS_ALLOCATING.get() == 0 && meters::fuel_left() > 0 {
        meters::touch(bytes);
    }
    bytes
}

/// The grader calls this when the engine's own stack has run out, to learn where.
#[no_mangle]
extern "C" fn grader_overflowed() {
    serve::give_up(status::OUT_OF_STACK)
}
