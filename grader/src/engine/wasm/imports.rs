//! All that a module can do outside its own memory. `runtime/src/wasm/mod.rs` has the other half.

use std::collections::VecDeque;
use std::time::Duration;

use wasmtime::{Caller, Engine, Extern, Linker, Result, StoreLimits, format_err};

use super::rewrite::MEMORY;
use crate::engine::{Ending, Resource, SLEEPY_TICKS, TICK};
use crate::protocol::KEPT_OUTPUT;

const MODULE: &str = "grader";
/// More than any reply that a worker accepts.
const MOST_WAITING: usize = 64 << 20;

/// The grader's side of one instance.
#[derive(Default)]
pub struct Host {
    pub limits: StoreLimits,
    pub request: Vec<u8>,
    /// How much of the request has been read.
    pub taken: usize,
    pub reply: VecDeque<u8>,
    pub printed: Vec<u8>,
    /// Nothing really sleeps: the time is only added up.
    pub slept: Duration,
    /// By earlier calls, in this instance or another.
    pub slept_before: Duration,
    /// By the processor time of the running thread.
    pub deadline: Duration,
    pub ending: Option<Ending>,
}

impl Host {
    /// Unwinds the module's stack.
    pub fn end<T>(&mut self, ending: Ending) -> Result<T> {
        self.ending = Some(ending);
        Err(format_err!("ended"))
    }

    /// A nap within a tick goes unseen, as on the native engine.
    pub fn all_sleep(&self) -> Duration {
        self.slept_before.saturating_add(self.slept.saturating_sub(TICK))
    }
}

pub fn linker(engine: &Engine) -> Result<Linker<Host>> {
    let mut linker = Linker::new(engine);
    linker.func_wrap(MODULE, "grader_read", |mut caller: Caller<'_, Host>, start: u32, length: u32| {
        let (buffer, host) = bytes(&mut caller, start, length)?;
        let Some(next) = host.request[host.taken..].get(..buffer.len()) else { return Ok(0) };
        buffer.copy_from_slice(next);
        host.taken += buffer.len();
        Ok(1u32)
    })?;
    linker.func_wrap(MODULE, "grader_write", |mut caller: Caller<'_, Host>, start: u32, length: u32| {
        let (more, host) = bytes(&mut caller, start, length)?;
        if host.reply.len() + more.len() > MOST_WAITING {
            return host.end(Ending::Exhausted(Resource::Memory));
        }
        host.reply.extend(&*more);
        Ok(())
    })?;
    linker.func_wrap(MODULE, "grader_print", |mut caller: Caller<'_, Host>, start: u32, length: u32| {
        let (more, host) = bytes(&mut caller, start, length)?;
        host.printed.extend(more.iter().take(KEPT_OUTPUT as usize - host.printed.len()));
        Ok(())
    })?;
    linker.func_wrap(MODULE, "grader_sleep", |mut caller: Caller<'_, Host>, nanos: u64| {
        let host = caller.data_mut();
        host.slept = host.slept.saturating_add(Duration::from_nanos(nanos));
        if host.slept > TICK && host.all_sleep() > TICK * SLEEPY_TICKS {
            return host.end(Ending::Exhausted(Resource::Patience));
        }
        Ok(())
    })?;
    linker.func_wrap(MODULE, "grader_exit", |mut caller: Caller<'_, Host>, code: i32| {
        caller.data_mut().end::<()>(Ending::Exited(code))
    })?;
    Ok(linker)
}

/// Some bytes of the module's memory.
fn bytes<'a>(caller: &'a mut Caller<'_, Host>, start: u32, length: u32) -> Result<(&'a mut [u8], &'a mut Host)> {
    let memory = caller.get_export(MEMORY).and_then(Extern::into_memory).ok_or_else(|| format_err!("no memory"))?;
    let (all, host) = memory.data_and_store_mut(caller);
    let range = start as usize..start as usize + length as usize;
    Ok((all.get_mut(range).ok_or_else(|| format_err!("it named bytes outside its memory"))?, host))
}
