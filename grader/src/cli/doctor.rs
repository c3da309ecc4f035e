//! `grader doctor`.

use crate::engine::Engine;
use crate::error::{Exit, Result};
use crate::grade::Tools;
use crate::sys::confine::Protections;
use crate::sys::terminal;

pub fn run(engine: Engine) -> Result<Exit> {
    let line = |label: &str, value: &str| terminal::out(&format!("{label:10} {value}\n"));
    line("grader", env!("CARGO_PKG_VERSION"))?;
    line("engine", &engine.to_string())?;
    let protections = Protections::probe();
    let state =
        |in_force: bool, what: &str| if in_force { format!("in force: {what}") } else { "NOT in force".to_owned() };
    match engine {
        Engine::Native => {
            line("Landlock", &state(protections.landlock, "the compiler and student code reach only their own files"))?;
            line("seccomp", &state(protections.seccomp, "student code can compute, and little else"))?;
        }
        Engine::Wasm => {
            line("sandbox", "in force: student code runs as WebAssembly, with no files, network or programs")?;
            if protections.landlock {
                line("Landlock", "in force: the compiler reaches only its own files")?;
            } else {
                line("Landlock", "not needed: a build that reads a file outside the crate is refused")?;
            }
        }
    }

    let tools = Tools::open(engine)?;
    let toolchain = &tools.rustc.toolchain;
    line("compiler", &format!("{} at {}", toolchain.version()?, toolchain.rustc.display()))?;
    // The trial settles which linker is used. If it fails, that is said below.
    let runtime = tools.runtime();
    line("linker", &tools.backend().linker().program.display().to_string())?;
    let cache = tools.cache.folder().map(|folder| folder.display().to_string());
    line(
        "cache",
        cache.as_deref().unwrap_or("none, so checks are slower: set GRADER_CACHE_DIR to a folder of your own"),
    )?;
    tools.prove(runtime?)?;
    line("meters", "working: a trial function was built, confined, run and counted")?;
    line("limits", "in force: steps, memory, stack, output and processor time")?;

    for sentence in tools.backend().missing_protections() {
        terminal::out(&format!(
            "\nwarning: {sentence}.\n  `check` goes on all the same; `batch` needs --engine wasm or --allow-unconfined.\n"
        ))?;
    }
    Ok(Exit::Success)
}
