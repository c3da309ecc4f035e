//! Calls of one library: the protocol, over the runner of either engine.

use std::io;
use std::sync::Arc;
use std::time::Duration;

use super::wire::Reader;
use super::{Allowance, Counts, Ending, Panic, Profile, Resource, Run};
use crate::build::Library;
use crate::course::spec::Limits;
use crate::engine::{Backend, Runner, fault, mib};
use crate::error::{Error, Result};
use crate::evidence::Location;
use crate::protocol::{reply, request, site, status};
use crate::sites::SiteId;
use crate::sys::digest::Digest;

/// Small inputs get this share of the processor time.
const SMALL_SHARE: u32 = 15;
const ENDLESS_WAITS: [&str; 2] = ["cannot recursively acquire mutex", "condvar wait not supported"];
const MAX_REPLY_BYTES: u64 = 32 << 20;
/// What earlier calls may have left allocated, where no code can reach it.
const MOST_BYTES_LEFT: u64 = 4 << 20;

/// Loads its library when first called, and again after a call that ended it or left state in it.
pub struct Worker {
    runner: Box<dyn Runner>,
    library: Arc<Library>,
    limits: Limits,
    with_places: bool,
    /// While the library is loaded, whether its last call kept its prints.
    loaded: Option<bool>,
}

struct Reply {
    words: [u64; reply::WORDS],
    payload: Vec<u8>,
    profile: Profile,
}

impl Worker {
    /// With `with_places`, ordered elements come back with their places in the input.
    pub fn new(backend: &dyn Backend, library: Arc<Library>, limits: Limits, with_places: bool) -> Result<Self> {
        Ok(Self { runner: backend.runner(library.path(), limits)?, library, limits, with_places, loaded: None })
    }

    pub fn library(&self) -> &Arc<Library> {
        &self.library
    }

    pub fn call(&mut self, input: &[u8], allowance: Allowance) -> Result<Run> {
        self.call_to_depth(input, allowance, u64::MAX)
    }

    /// The run ends, as if out of fuel, once a recursion has `depth` levels.
    pub fn call_to_depth(&mut self, input: &[u8], allowance: Allowance, depth: u64) -> Result<Run> {
        // Only small inputs keep their prints. What they have put in a static must not help with large ones.
        if self.loaded.take().is_none_or(|prints| prints != allowance.prints && self.library.has_statics) {
            self.start(allowance.prints)?;
        }
        let mut words = [0; request::WORDS];
        words[request::FUEL] = allowance.fuel;
        words[request::MEMORY] = mib(self.limits.memory_mib);
        words[request::OUTPUT] = if allowance.prints { mib(self.limits.output_mib) } else { 0 };
        words[request::TAGS] = self.with_places.into();
        words[request::SITES] = self.library.site_count as u64;
        // Markers make frames larger, which is not the student's doing.
        words[request::STACK] = mib(self.limits.stack_mib) * 5 / 4;
        words[request::SEED] = Digest::of(input).bytes().first_chunk().copied().map_or(0, u64::from_le_bytes);
        words[request::DEPTH] = depth;
        words[request::WORDS - 1] = input.len() as u64;
        let header = words.map(u64::to_le_bytes);
        self.runner.send(header.as_flattened(), input).map_err(fault)?;

        let (words, profile, ending) = match self.receive(allowance.prints).map_err(fault)? {
            Ok(Reply { words, payload, profile }) => (
                words,
                profile,
                ending(words[reply::STATUS], payload).ok_or_else(|| fault("its reply makes no sense"))?,
            ),
            Err(ending) => ([0; reply::WORDS], Profile::default(), ending),
        };
        let may_leave = if self.library.has_statics { 0 } else { MOST_BYTES_LEFT };
        if matches!(ending, Ending::Answered(_)) && words[reply::DIRTY] == 0 && words[reply::LEFT] <= may_leave {
            self.loaded = Some(allowance.prints);
        } else {
            self.runner.stop();
        }
        Ok(Run {
            ending,
            counts: Counts::from_words(&words),
            formats: words[reply::FORMATS],
            calls_begun: words[reply::CALLS_BEGUN],
            unreported: words[reply::UNREPORTED],
            profile,
            last_site: SiteId(words[reply::SITE] as usize),
        })
    }

    /// The start of what the last call printed.
    pub fn printed(&self) -> Vec<u8> {
        self.runner.printed()
    }

    fn start(&mut self, prints: bool) -> Result<()> {
        self.runner.stop();
        self.runner.start().map_err(fault)?;
        // No student code has run yet, so any other start is the grader's fault.
        match self.receive(prints).map_err(fault)? {
            Ok(Reply { words, .. }) if words[reply::STATUS] == status::READY => Ok(()),
            _ => Err(Error::fault(
                format!("a worker could not start: {}", String::from_utf8_lossy(&self.printed()).trim()),
                "if the temporary folder is mounted noexec, set TMPDIR to another; then run `grader doctor`",
            )),
        }
    }

    /// A reply, or else how the worker ended without one.
    fn receive(&mut self, prints: bool) -> io::Result<Result<Reply, Ending>> {
        let allowed = Duration::from_secs(self.limits.seconds.into()) / if prints { SMALL_SHARE } else { 1 };
        let mut header = [[0; 8]; reply::WORDS];
        if let Some(ending) = self.runner.fill(header.as_flattened_mut(), allowed)? {
            return Ok(Err(ending));
        }
        let words = header.map(u64::from_le_bytes);
        if words[reply::WORDS - 1] > MAX_REPLY_BYTES {
            return Ok(Err(Ending::Exhausted(Resource::Memory)));
        }
        let mut payload = vec![0; words[reply::WORDS - 1] as usize];
        let sites = if words[reply::STATUS] == status::READY { 0 } else { self.library.site_count };
        let mut counts = vec![[0; 8]; sites * site::SENT];
        for buffer in [&mut payload[..], counts.as_flattened_mut()] {
            if let Some(ending) = self.runner.fill(buffer, allowed)? {
                return Ok(Err(ending));
            }
        }
        let profile = Profile::from_words(&counts.into_iter().map(u64::from_le_bytes).collect::<Vec<_>>());
        Ok(Ok(Reply { words, payload, profile }))
    }
}

fn ending(status: u64, payload: Vec<u8>) -> Option<Ending> {
    Some(match status {
        status::ANSWERED => Ending::Answered(payload),
        status::OUT_OF_FUEL => Ending::Exhausted(Resource::Fuel),
        status::OUT_OF_MEMORY => Ending::Exhausted(Resource::Memory),
        status::OUT_OF_STACK => Ending::Exhausted(Resource::Stack),
        status::TOO_MUCH_OUTPUT => Ending::Exhausted(Resource::Output),
        status::TOO_WIDE => Ending::Exhausted(Resource::Width),
        status::PANICKED => {
            let mut reader = Reader::new(&payload);
            let (message, location) = (reader.text()?, Location { file: reader.text()?, line: reader.number()? });
            let refused_call = Some(reader.text()?).filter(|call| !call.is_empty());
            match message.as_str() {
                // How std refuses a vector that no memory could hold.
                "capacity overflow" => Ending::Exhausted(Resource::Memory),
                // Where there are no threads, std panics instead of waiting for ever.
                _ if ENDLESS_WAITS.iter().any(|sign| message.contains(sign)) => Ending::Exhausted(Resource::Patience),
                _ => Ending::Panicked(Panic { message, location, refused_call }),
            }
        }
        _ => return None,
    })
}
