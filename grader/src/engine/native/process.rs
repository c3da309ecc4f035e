//! The grader's side of a worker process: start it, talk to it, and see how it dies.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::os::fd::OwnedFd;
use std::os::unix::fs::FileExt;
use std::os::unix::net::UnixStream;
use std::os::unix::process::ExitStatusExt;
use std::path::PathBuf;
use std::time::Duration;

use super::child;
use crate::course::spec::Limits;
use crate::engine::{Ending, Resource, Runner, SLEEPY_TICKS, SPARE_BYTES, TICK, mib, whole_stack};
use crate::protocol::KEPT_OUTPUT;
use crate::sys::confine::{self, Activity, Jail, Protections};
use crate::sys::process::Process;

/// A worker that gets so little of the processor is the machine's fault.
const STARVED_TICKS: u32 = 36_000;
const FIRST_WRITE_BYTES: usize = 64 << 10;

pub struct Confined {
    library: PathBuf,
    protections: Protections,
    limits: Limits,
    live: Option<Live>,
    printed: File,
    sleepy_ticks: u32,
}

struct Live {
    process: Process,
    channel: UnixStream,
}

impl Confined {
    pub fn new(library: PathBuf, protections: Protections, limits: Limits) -> io::Result<Self> {
        Ok(Self { library, protections, limits, live: None, printed: confine::memory_file()?, sleepy_ticks: 0 })
    }
}

impl Runner for Confined {
    fn start(&mut self) -> io::Result<()> {
        let stack = whole_stack(self.limits);
        let jail = Jail {
            protections: self.protections,
            readable: vec![self.library.clone()],
            writable: Vec::new(),
            memory_bytes: mib(self.limits.memory_mib) + stack + SPARE_BYTES,
            file_bytes: mib(self.limits.output_mib),
            cpu_seconds: None,
        };
        let (channel, theirs) = UnixStream::pair()?;
        channel.set_read_timeout(Some(TICK))?;
        let mut command = jail.command(child::ROLE)?;
        command.arg(&self.library).arg(stack.to_string()).current_dir("/");
        command.stdin(OwnedFd::from(theirs)).stdout(self.printed.try_clone()?).stderr(self.printed.try_clone()?);
        self.live = Some(Live { process: child::at_steady_addresses(|| Process::spawn(command))?, channel });
        Ok(())
    }

    fn send(&mut self, header: &[u8], input: &[u8]) -> io::Result<()> {
        self.printed.set_len(0)?;
        let channel = &mut self.live.as_mut().ok_or(ErrorKind::NotConnected)?.channel;
        // One write wakes the worker once, but a large input is not worth copying.
        let (start, rest) = input.split_at(input.len().min(FIRST_WRITE_BYTES));
        channel.write_all(&[header, start].concat()).and_then(|()| channel.write_all(rest))
    }

    /// No clock decides: only sleep and processor time are limited, and neither grows when the
    /// machine is busy.
    fn fill(&mut self, mut buffer: &mut [u8], processor_time: Duration) -> io::Result<Option<Ending>> {
        let live = self.live.as_mut().ok_or(ErrorKind::NotConnected)?;
        let (mut ticks, mut cpu_at_start, mut was_asleep) = (0, None, false);
        while !buffer.is_empty() {
            match live.channel.read(buffer) {
                Ok(0) => return death(&mut live.process).map(Some),
                Ok(length) => buffer = &mut buffer[length..],
                Err(error) if error.kind() == ErrorKind::ConnectionReset => return death(&mut live.process).map(Some),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) if error.kind() == ErrorKind::WouldBlock && ticks < STARVED_TICKS => {
                    ticks += 1;
                    let Some(activity) = Activity::of(live.process.id()) else { continue };
                    // Twice in a row: once, it may have just replied and be waiting for more.
                    self.sleepy_ticks += u32::from(activity.asleep && was_asleep);
                    was_asleep = activity.asleep;
                    if was_asleep && self.sleepy_ticks >= SLEEPY_TICKS {
                        return Ok(Some(Ending::Exhausted(Resource::Patience)));
                    }
                    if activity.cpu.saturating_sub(*cpu_at_start.get_or_insert(activity.cpu)) > processor_time {
                        return Ok(Some(Ending::Exhausted(Resource::ProcessorTime)));
                    }
                }
                Err(error) => return Err(error),
            }
        }
        Ok(None)
    }

    fn stop(&mut self) {
        self.live = None;
    }

    fn printed(&self) -> Vec<u8> {
        let mut bytes = vec![0; KEPT_OUTPUT as usize];
        let length = self.printed.read_at(&mut bytes, 0).unwrap_or(0);
        bytes.truncate(length);
        bytes
    }
}

fn death(process: &mut Process) -> io::Result<Ending> {
    let status = process.wait(TICK * STARVED_TICKS)?.ok_or_else(|| io::Error::other("it hung up but did not end"))?;
    match (status.code(), status.signal()) {
        (Some(code), _) => Ok(Ending::Exited(code)),
        (_, Some(libc::SIGSEGV)) => Ok(Ending::Exhausted(Resource::Stack)),
        (_, Some(libc::SIGXFSZ)) => Ok(Ending::Exhausted(Resource::Output)),
        (_, Some(libc::SIGABRT | libc::SIGILL | libc::SIGTRAP | libc::SIGFPE)) => Ok(Ending::Aborted),
        // Student code cannot send these: they come from a person, or from a kernel short of memory.
        _ => Err(io::Error::other(format!("it was ended from outside ({status})"))),
    }
}
