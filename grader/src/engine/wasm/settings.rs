//! How Wasmtime is set up. Translating and running must agree on it.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::sync::{Mutex, PoisonError};
use std::thread;

use wasmtime::{Config, Engine, Result};

use crate::engine::TICK;

fn config() -> Config {
    let mut config = Config::new();
    // For the limit on processor time.
    config.epoch_interruption(true);
    // Lines come from the markers, so nothing ever walks the stack. Windows insists on the tables.
    config.wasm_backtrace_max_frames(None).generate_address_map(false).native_unwind_info(cfg!(windows));
    // A module has little data, so copying it is quicker than mapping it.
    config.memory_init_cow(false);
    config
}

pub fn for_translating() -> Result<Engine> {
    Engine::new(&config())
}

/// One that allows `stack` bytes of its own stack, and whose epoch moves on at every tick.
pub fn for_running(stack: usize) -> Result<Engine> {
    static ENGINES: Mutex<BTreeMap<usize, Engine>> = Mutex::new(BTreeMap::new());
    match ENGINES.lock().unwrap_or_else(PoisonError::into_inner).entry(stack) {
        Entry::Occupied(known) => Ok(known.get().clone()),
        Entry::Vacant(place) => {
            let engine = Engine::new(config().max_wasm_stack(stack).async_stack_size(stack))?;
            let ticking = engine.clone();
            thread::Builder::new().spawn(move || {
                loop {
                    thread::sleep(TICK);
                    ticking.increment_epoch();
                }
            })?;
            Ok(place.insert(engine).clone())
        }
    }
}
