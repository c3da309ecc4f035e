//! Running a module, and seeing how it ends.

use std::io::{self, ErrorKind, Read};
use std::path::Path;
use std::time::Duration;
use std::{fs, mem};

use wasmtime::{Instance, InstancePre, Module, Result, Store, StoreLimitsBuilder, Trap, UpdateDeadline};

use super::imports::{self, Host};
use super::rewrite::OVERFLOWED;
use super::{settings, to_io, whole_memory};
use crate::course::spec::Limits;
use crate::engine::{ENTRY, Ending, Resource, Runner, whole_stack};
use crate::sys::thread_time;

/// For the imports and for Wasmtime itself, which run on top of a module's frames.
const HOST_STACK_BYTES: usize = 2 << 20;

pub struct Sandbox {
    module: InstancePre<Host>,
    limits: Limits,
    live: Option<(Store<Host>, Instance)>,
    /// What outlives an instance.
    printed: Vec<u8>,
    slept: Duration,
}

impl Sandbox {
    pub fn new(library: &Path, limits: Limits) -> Result<Self> {
        let engine = settings::for_running(engine_stack(limits))?;
        // SAFETY: this build of the grader translated the module, just now or into its private cache.
        #[allow(unsafe_code)]
        let module = unsafe { Module::deserialize(&engine, fs::read(library)?) }?;
        let module = imports::linker(&engine)?.instantiate_pre(&module)?;
        Ok(Self { module, limits, live: None, printed: Vec::new(), slept: Duration::ZERO })
    }

    fn instantiate(&self) -> Result<(Store<Host>, Instance)> {
        let limits = StoreLimitsBuilder::new().memory_size(whole_memory(self.limits) as usize).build();
        let mut store = Store::new(self.module.module().engine(), Host { limits, ..Host::default() });
        store.limiter(|host| &mut host.limits);
        store.set_epoch_deadline(1);
        store.epoch_deadline_callback(|mut store| match store.data_mut() {
            host if thread_time::now() > host.deadline => host.end(Ending::Exhausted(Resource::ProcessorTime)),
            _ => Ok(UpdateDeadline::Continue(1)),
        });
        store.data_mut().deadline = Duration::MAX;
        let instance = self.module.instantiate(&mut store)?;
        Ok((store, instance))
    }

    /// Lets the module answer what was sent, until it returns or ends.
    fn run(&mut self, processor_time: Duration) -> Result<()> {
        let Some((store, instance)) = &mut self.live else { return Ok(()) };
        let host = store.data_mut();
        (host.slept, host.slept_before, host.deadline) =
            (Duration::ZERO, self.slept, thread_time::now() + processor_time);
        let stack = engine_stack(self.limits) + HOST_STACK_BYTES;
        let serve = instance.get_typed_func::<u32, ()>(&mut *store, ENTRY)?;
        let outcome = stacker::maybe_grow(stack, stack, || serve.call(&mut *store, 0));
        (self.slept, self.printed) = (store.data().all_sleep(), mem::take(&mut store.data_mut().printed));
        let Some(error) = outcome.err().filter(|_| store.data().ending.is_none()) else { return Ok(()) };
        let ending = match error.downcast_ref::<Trap>() {
            Some(Trap::StackOverflow) => {
                // If this works, a reply with the counts and the line is read before the ending.
                let _ = instance.get_typed_func::<(), ()>(&mut *store, OVERFLOWED)?.call(&mut *store, ());
                Ending::Exhausted(Resource::Stack)
            }
            // Safe code leaves its memory only by overflowing the stack that lies in it.
            Some(Trap::MemoryOutOfBounds) => Ending::Exhausted(Resource::Stack),
            Some(_) => Ending::Aborted,
            None => return Err(error),
        };
        store.data_mut().ending = Some(ending);
        Ok(())
    }

    fn host(&mut self) -> io::Result<&mut Host> {
        Ok(self.live.as_mut().ok_or(ErrorKind::NotConnected)?.0.data_mut())
    }
}

/// A frame is split between the module's memory and the engine's own stack, and each has a limit.
fn engine_stack(limits: Limits) -> usize {
    whole_stack(limits) as usize
}

impl Runner for Sandbox {
    fn start(&mut self) -> io::Result<()> {
        self.live = Some(self.instantiate().map_err(to_io)?);
        Ok(())
    }

    fn send(&mut self, header: &[u8], input: &[u8]) -> io::Result<()> {
        let host = self.host()?;
        (host.request, host.taken) = ([header, input].concat(), 0);
        Ok(())
    }

    fn fill(&mut self, buffer: &mut [u8], processor_time: Duration) -> io::Result<Option<Ending>> {
        let host = self.host()?;
        if host.reply.len() < buffer.len() && host.ending.is_none() {
            self.run(processor_time).map_err(to_io)?;
        }
        let host = self.host()?;
        host.reply.read_exact(buffer).map(|()| None).or_else(|cause| host.ending.clone().map(Some).ok_or(cause))
    }

    fn stop(&mut self) {
        self.live = None;
    }

    fn printed(&self) -> Vec<u8> {
        self.printed.clone()
    }
}
