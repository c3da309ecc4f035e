//! What only the native worker needs: it gives up more, in two steps, once it is in its jail.

use std::io;

use rustix::process::{self, Resource};

use super::limits::lower;
use super::seccomp;
use crate::sys::confine::Protections;

/// Leaves a worker only what it needs to load a library.
pub fn narrow_for_loading(protections: Protections) -> io::Result<()> {
    process::set_dumpable_behavior(process::DumpableBehavior::NotDumpable)?;
    lower(Resource::Nproc, 0)?;
    if protections.seccomp { seccomp::allow_loading() } else { Ok(()) }
}

/// Leaves a worker only what it needs to compute. With no descriptors to spare, it can open no
/// file or socket even where seccomp and Landlock are both missing.
pub fn narrow_for_running(protections: Protections) -> io::Result<()> {
    lower(Resource::Nofile, 0)?;
    if protections.seccomp { seccomp::allow_computing() } else { Ok(()) }
}

/// A file in memory, to catch what a worker prints.
pub fn memory_file() -> io::Result<std::fs::File> {
    let file = rustix::fs::memfd_create("printed", rustix::fs::MemfdFlags::CLOEXEC)?;
    rustix::fs::fcntl_setfl(&file, rustix::fs::OFlags::APPEND)?;
    Ok(file.into())
}
