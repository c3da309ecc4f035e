//! Resource limits.

use std::io;

use rustix::process::{self, Resource, Rlimit};

use crate::sys::confine::Jail;

/// Holds this process, and each that it starts, to the limits of `jail`.
pub fn impose(jail: &Jail) -> io::Result<()> {
    lower(Resource::Core, 0)?;
    // Each thread of the linker gets a stack of this size, out of the same memory.
    lower(Resource::Stack, 8 << 20)?;
    lower(Resource::Data, jail.memory_bytes)?;
    lower(Resource::Fsize, jail.file_bytes)?;
    if let Some(seconds) = jail.cpu_seconds {
        // The soft limit comes first, so that its signal tells this death from any other.
        lower(Resource::Cpu, seconds + 2)?;
        let maximum = process::getrlimit(Resource::Cpu).maximum;
        process::setrlimit(Resource::Cpu, Rlimit { current: maximum.min(Some(seconds)), maximum })?;
    }
    Ok(())
}

/// For good: the hard limit goes down too.
pub fn lower(resource: Resource, limit: u64) -> io::Result<()> {
    let limit = Some(process::getrlimit(resource).maximum.map_or(limit, |maximum| maximum.min(limit)));
    Ok(process::setrlimit(resource, Rlimit { current: limit, maximum: limit })?)
}
