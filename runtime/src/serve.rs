//! The request loop, and every way in which a run ends.

use std::io::{self, Write};
use std::panic::{self, PanicHookInfo};

use crate::protocol::{reply, request, status};
use crate::wire::{Io, Wire};
use crate::{clock, heap, host, meters, printing, sites, supplied};

/// Enough for both sides of a failed `assert_eq!`.
const LONGEST_MESSAGE: usize = 100_000;
const OUTBOX_BYTES: usize = 32 << 10;

/// Defines the symbol that the grader calls. A student's crate may not do that itself, but the
/// lint that forbids it lets another crate's macro pass.
#[macro_export]
macro_rules! entry {
    ($call:expr) => {
        #[no_mangle]
        pub extern "C" fn grader_serve(channel: $crate::Channel) {
            $crate::serve(channel, $call)
        }
    };
}

/// For a request that names a variant or a method that the signature lacks.
pub fn misread() -> ! {
    unreachable!()
}

/// Answers requests with `call` until there are no more.
pub fn serve(channel: host::Channel, call: fn(&mut Io)) {
    if host::connect(channel) {
        panic::set_hook(Box::new(report_panic));
        send(status::READY, [0; reply::WORDS], &[]);
    }
    // Standard output makes its buffer on first use, which must not look like a student's leak.
    let mut stdout = io::stdout();
    let mut left = 0;
    while let Some(mut io) = receive() {
        let before = meters::memory_in_use();
        call(&mut io);
        let _ = stdout.flush();
        // Every answer has at least one byte, so its buffer is one block.
        let answer = (io.output.capacity() + heap::OVERHEAD) as u64;
        left += io.counts[reply::LEFT] + meters::memory_in_use().saturating_sub(before + answer);
        io.counts[reply::LEFT] = left;
        send(status::ANSWERED, io.counts, &io.output);
    }
    host::disconnect();
}

/// Starts the meters, just before the student's function is called.
pub fn start(io: &Io) {
    printing::start(io.request[request::OUTPUT]);
    clock::start(io.request[request::SEED]);
    meters::start(&io.request);
}

pub fn stop(io: &mut Io) {
    io.counts = meters::stop();
}

/// Reports a limit, with the counts so far. It allocates nothing, as the allocator calls it.
#[cold]
pub fn give_up(status: u64) -> ! {
    send(status, meters::stop(), &[]);
    host::exit(0)
}

fn report_panic(info: &PanicHookInfo<'_>) {
    let counts = meters::stop();
    let payload = info.payload();
    let text = payload.downcast_ref::<&str>().copied().or(payload.downcast_ref::<String>().map(String::as_str));
    let mut io = Io::new([0; request::WORDS], Vec::new());
    text.unwrap_or("(not a text)").chars().take(LONGEST_MESSAGE).collect::<String>().write(&mut io);
    info.location().map_or("", |at| at.file()).to_owned().write(&mut io);
    info.location().map_or(0, |at| at.line()).write(&mut io);
    supplied::running_call().write(&mut io);
    send(status::PANICKED, counts, &io.output);
    host::exit(0)
}

fn receive() -> Option<Io> {
    let mut header = [0; request::WORDS * 8];
    host::read(&mut header).then_some(())?;
    let words: [u64; request::WORDS] =
        std::array::from_fn(|word| u64::from_le_bytes(std::array::from_fn(|byte| header[word * 8 + byte])));
    let mut payload = vec![0; words[request::WORDS - 1] as usize];
    host::read(&mut payload).then(|| Io::new(words, payload))
}

/// It allocates nothing, and writes a small reply in one piece.
fn send(status: u64, mut words: [u64; reply::WORDS], payload: &[u8]) {
    words[reply::STATUS] = status;
    words[reply::WORDS - 1] = payload.len() as u64;
    let mut out = Outbox { bytes: [0; OUTBOX_BYTES], length: 0 };
    out.push_words(&words);
    out.push(payload);
    if status != status::READY {
        sites::counted().iter().for_each(|record| out.push_words(&sites::sent_words(record)));
    }
    host::write(&out.bytes[..out.length]);
}

struct Outbox {
    bytes: [u8; OUTBOX_BYTES],
    length: usize,
}

impl Outbox {
    #[inline(never)]
    fn push_words(&mut self, words: &[u64]) {
        words.iter().for_each(|word| self.push(&word.to_le_bytes()));
    }

    #[inline(always)]
    fn push(&mut self, more: &[u8]) {
        if self.length + more.len() > OUTBOX_BYTES {
            host::write(&self.bytes[..std::mem::take(&mut self.length)]);
        }
        match self.bytes.get_mut(self.length..self.length + more.len()) {
            Some(room) => {
                room.copy_from_slice(more);
                self.length += more.len();
            }
            None => host::write(more),
        }
    }
}
