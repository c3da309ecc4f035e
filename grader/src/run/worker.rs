//! The grader's side of a worker: start it, send it inputs, and see how each call ends.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::os::fd::OwnedFd;
use std::os::unix::fs::FileExt;
use std::os::unix::net::UnixStream;
use std::os::unix::process::ExitStatusExt;
use std::process::Stdio;
use std::sync::Arc;
use std::time::Duration;

use super::wire::Reader;
use super::{Allowance, Counts, Ending, Panic, Profile, Resource, Run, child};
use crate::build::Library;
use crate::course::spec::Limits;
use crate::error::{Error, Result};
use crate::protocol::{KEPT_OUTPUT, reply, request, site, status};
use crate::report::Location;
use crate::sites::SiteId;
use crate::sys::confine::{self, Activity, Jail, Protections};
use crate::sys::digest::Digest;
use crate::sys::process::Process;

/// How often a silent worker is looked at.
const TICK: Duration = Duration::from_millis(100);
/// For how many ticks, over its whole life, a worker may be found asleep.
const SLEEPY_TICKS: u32 = 30;
/// A worker that gets so little of the processor is the machine's fault.
const STARVED_TICKS: u32 = 36_000;
/// Small inputs get this share of the processor time.
const SMALL_SHARE: u32 = 15;
const MAX_REPLY_BYTES: u64 = 32 << 20;
/// For the worker's own program, and for an input and an answer in transit.
const SPARE_MIB: u64 = 96;

/// Starts its process when first called, and again after a call that ended it or left state in it.
pub struct Worker {
    library: Arc<Library>,
    protections: Protections,
    limits: Limits,
    with_places: bool,
    live: Option<Live>,
    printed: File,
    sleepy_ticks: u32,
}

struct Reply {
    words: [u64; reply::WORDS],
    payload: Vec<u8>,
    profile: Profile,
}

struct Live {
    process: Process,
    channel: UnixStream,
    prints: bool,
}

impl Worker {
    /// With `with_places`, ordered elements come back with their places in the input.
    pub fn new(library: Arc<Library>, protections: Protections, limits: Limits, with_places: bool) -> Result<Self> {
        let printed = confine::memory_file().map_err(fault)?;
        Ok(Self { library, protections, limits, with_places, live: None, printed, sleepy_ticks: 0 })
    }

    pub fn library(&self) -> &Arc<Library> {
        &self.library
    }

    pub fn call(&mut self, input: &[u8], allowance: Allowance) -> Result<Run> {
        let mut live = match self.live.take().filter(|live| live.prints == allowance.prints) {
            Some(live) => live,
            None => self.start(allowance.prints)?,
        };
        self.printed.set_len(0).map_err(fault)?;
        let mut words = [0; request::WORDS];
        words[request::FUEL] = allowance.fuel;
        words[request::MEMORY] = mib(self.limits.memory_mib);
        words[request::OUTPUT] = if allowance.prints { mib(self.limits.output_mib) } else { 0 };
        words[request::TAGS] = self.with_places.into();
        words[request::SITES] = self.library.sites.count() as u64;
        // Markers make frames larger, which is not the student's doing.
        words[request::STACK] = mib(self.limits.stack_mib) * 5 / 4;
        words[request::SEED] = Digest::of(input).bytes().first_chunk().copied().map_or(0, u64::from_le_bytes);
        words[request::WORDS - 1] = input.len() as u64;
        let header = words.map(u64::to_le_bytes);
        live.channel.write_all(&[header.as_flattened(), input].concat()).map_err(fault)?;

        let (words, profile, ending) = match self.receive(&mut live).map_err(fault)? {
            Ok(Reply { words, payload, profile }) => (
                words,
                profile,
                ending(words[reply::STATUS], payload).ok_or_else(|| fault("its reply makes no sense"))?,
            ),
            Err(ending) => ([0; reply::WORDS], Profile::default(), ending),
        };
        if matches!(ending, Ending::Answered(_)) && words[reply::DIRTY] == 0 {
            self.live = Some(live);
        }
        Ok(Run {
            ending,
            counts: Counts::from_words(&words),
            formats: words[reply::FORMATS],
            profile,
            last_site: SiteId(words[reply::SITE] as usize),
        })
    }

    /// The start of what the last call printed.
    pub fn printed(&self) -> Vec<u8> {
        let mut bytes = vec![0; KEPT_OUTPUT as usize];
        let length = self.printed.read_at(&mut bytes, 0).unwrap_or(0);
        bytes.truncate(length);
        bytes
    }

    fn start(&mut self, prints: bool) -> Result<Live> {
        // The runtime stops a recursion well before the end of this.
        let stack = mib(self.limits.stack_mib) * 3 / 2;
        let jail = Jail {
            protections: self.protections,
            readable: vec![self.library.path()],
            writable: Vec::new(),
            memory_bytes: mib(self.limits.memory_mib) + stack + (SPARE_MIB << 20),
            file_bytes: mib(self.limits.output_mib),
            cpu_seconds: None,
        };
        let spawn = || -> io::Result<Live> {
            let (channel, theirs) = UnixStream::pair()?;
            channel.set_read_timeout(Some(TICK))?;
            let sink = || if prints { self.printed.try_clone().map(Stdio::from) } else { Ok(Stdio::null()) };
            let mut command = jail.command(child::ROLE)?;
            command.arg(self.library.path()).arg(stack.to_string()).current_dir("/");
            command.stdin(OwnedFd::from(theirs)).stdout(sink()?).stderr(sink()?);
            Ok(Live { process: child::at_steady_addresses(|| Process::spawn(command))?, channel, prints })
        };
        let mut live = spawn().map_err(fault)?;
        // No student code has run yet, so any other start is the grader's fault.
        match self.receive(&mut live).map_err(fault)? {
            Ok(Reply { words, .. }) if words[reply::STATUS] == status::READY => Ok(live),
            _ => Err(Error::fault(
                format!("a worker could not start: {}", String::from_utf8_lossy(&self.printed()).trim()),
                "if the temporary folder is mounted noexec, set TMPDIR to another; then run `grader doctor`",
            )),
        }
    }

    /// A reply, or else how the worker ended without one.
    fn receive(&mut self, live: &mut Live) -> io::Result<Result<Reply, Ending>> {
        let mut header = [[0; 8]; reply::WORDS];
        if let Some(ending) = self.fill(live, header.as_flattened_mut())? {
            return Ok(Err(ending));
        }
        let words = header.map(u64::from_le_bytes);
        if words[reply::WORDS - 1] > MAX_REPLY_BYTES {
            return Ok(Err(Ending::Exhausted(Resource::Memory)));
        }
        let mut payload = vec![0; words[reply::WORDS - 1] as usize];
        let sites = if words[reply::STATUS] == status::READY { 0 } else { self.library.sites.count() };
        let mut counts = vec![[0; 8]; sites * site::SENT];
        for buffer in [&mut payload[..], counts.as_flattened_mut()] {
            if let Some(ending) = self.fill(live, buffer)? {
                return Ok(Err(ending));
            }
        }
        let profile = Profile::from_words(&counts.into_iter().map(u64::from_le_bytes).collect::<Vec<_>>());
        Ok(Ok(Reply { words, payload, profile }))
    }

    /// Reads until `buffer` is full. No clock decides: only sleep and processor time are limited,
    /// and neither grows when the machine is busy.
    fn fill(&mut self, live: &mut Live, mut buffer: &mut [u8]) -> io::Result<Option<Ending>> {
        let allowed = Duration::from_secs(self.limits.seconds.into()) / if live.prints { SMALL_SHARE } else { 1 };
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
                    if activity.cpu.saturating_sub(*cpu_at_start.get_or_insert(activity.cpu)) > allowed {
                        return Ok(Some(Ending::Exhausted(Resource::ProcessorTime)));
                    }
                }
                Err(error) => return Err(error),
            }
        }
        Ok(None)
    }
}

fn ending(status: u64, payload: Vec<u8>) -> Option<Ending> {
    Some(match status {
        status::ANSWERED => Ending::Answered(payload),
        status::OUT_OF_FUEL => Ending::Exhausted(Resource::Fuel),
        status::OUT_OF_MEMORY => Ending::Exhausted(Resource::Memory),
        status::OUT_OF_STACK => Ending::Exhausted(Resource::Stack),
        status::TOO_MUCH_OUTPUT => Ending::Exhausted(Resource::Output),
        status::PANICKED => {
            let mut reader = Reader::new(&payload);
            let (message, location) = (reader.text()?, Location { file: reader.text()?, line: reader.number()? });
            let refused_call = Some(reader.text()?).filter(|call| !call.is_empty());
            match message.as_str() {
                // How std refuses a vector that no memory could hold.
                "capacity overflow" => Ending::Exhausted(Resource::Memory),
                _ => Ending::Panicked(Panic { message, location, refused_call }),
            }
        }
        _ => return None,
    })
}

fn death(process: &mut Process) -> io::Result<Ending> {
    let status = process.wait(TICK * STARVED_TICKS)?.ok_or_else(|| io::Error::other("it hung up but did not end"))?;
    match (status.code(), status.signal()) {
        (Some(code), _) => Ok(Ending::Exited(code)),
        (_, Some(libc::SIGSEGV)) => Ok(Ending::Exhausted(Resource::Stack)),
        (_, Some(libc::SIGXFSZ)) => Ok(Ending::Exhausted(Resource::Output)),
        (_, Some(signal @ (libc::SIGABRT | libc::SIGILL | libc::SIGTRAP | libc::SIGFPE))) => {
            Ok(Ending::Signalled(signal))
        }
        // Student code cannot send these: they come from a person, or from a kernel short of memory.
        _ => Err(io::Error::other(format!("it was ended from outside ({status})"))),
    }
}

fn mib(amount: u32) -> u64 {
    u64::from(amount) << 20
}

fn fault(cause: impl std::fmt::Display) -> Error {
    Error::fault(format!("a worker failed: {cause}"), "run again, on a machine with memory to spare")
}
