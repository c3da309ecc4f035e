//! The worker's own side: confine this process, load the library, and hand over to it.

use std::ffi::OsString;
use std::fs::File;
use std::io;
use std::os::fd::{AsFd, OwnedFd};
use std::path::Path;

use crate::engine::ENTRY;
use crate::sys::confine::{self, Jail, Protections};

/// The first argument of a process that is to be a worker.
pub const ROLE: &str = "__worker";

/// Returns only if the worker could not start. The arguments are the jail, the library and the
/// size of the stack; standard input is the channel to the grader.
pub fn serve(arguments: &[OsString]) -> io::Error {
    let start = || {
        let [jail, library, stack] = arguments else { return Err(io::Error::other("wrong arguments")) };
        let stack: usize = stack.to_string_lossy().parse().map_err(io::Error::other)?;
        let channel = io::stdin().as_fd().try_clone_to_owned()?;
        rustix::stdio::dup2_stdin(File::open("/dev/null")?)?;
        let protections = Jail::enter(jail)?;
        tune();
        std::thread::scope(|scope| {
            let thread = std::thread::Builder::new().stack_size(stack);
            let running = thread.spawn_scoped(scope, || load_and_run(Path::new(library), channel, protections))?;
            running.join().map_err(|_| io::Error::other("the worker panicked"))?
        })
    };
    let Err(error) = start();
    error
}

/// Starts a process whose addresses are the same on every run, where the kernel allows that. An
/// address is one more thing that students seed a random pivot with.
pub fn at_steady_addresses<T>(spawn: impl FnOnce() -> T) -> T {
    const ONLY_ASK: libc::c_ulong = 0xffff_ffff;
    // SAFETY: this sets a flag of the calling thread, which bears only on programs that it starts.
    let set = |persona| unsafe { libc::personality(persona) } as libc::c_ulong & ONLY_ASK;
    let before = set(ONLY_ASK);
    set(before | libc::ADDR_NO_RANDOMIZE as libc::c_ulong);
    let spawned = spawn();
    set(before);
    spawned
}

fn tune() {
    // SAFETY: these only set options of the C library, and no other thread exists yet.
    unsafe {
        // Safe code can fault only by overflowing its stack, so the bare signal says just that.
        libc::signal(libc::SIGSEGV, libc::SIG_DFL);
        // One heap that keeps its pages: recursive solutions free and ask again all the time.
        libc::mallopt(libc::M_ARENA_MAX, 1);
        libc::mallopt(libc::M_TRIM_THRESHOLD, 64 << 20);
        libc::mallopt(libc::M_MMAP_THRESHOLD, 16 << 20);
        libc::mallopt(libc::M_TOP_PAD, 1 << 20);
    }
}

fn load_and_run(path: &Path, channel: OwnedFd, protections: Protections) -> io::Result<std::convert::Infallible> {
    let describe = |error: libloading::Error| io::Error::other(format!("{error:?}"));
    confine::narrow_for_loading(protections)?;
    // SAFETY: the grader has just built this library. Student code cannot add an initialiser to
    // it, since `-F unsafe_code` refuses `link_section`.
    let library = unsafe { libloading::Library::new(path) }.map_err(describe)?;
    // SAFETY: the generated harness defines the symbol with this type.
    let entry = unsafe { library.get::<extern "C" fn(OwnedFd)>(ENTRY.as_bytes()) }.map_err(describe)?;
    confine::narrow_for_running(protections)?;
    entry(channel);
    Err(io::Error::other("the library returned"))
}
