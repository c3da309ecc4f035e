//! How a service grades: with which compiler, on which engine, and with which flags.

use minijinja::{Value, context};

use super::settings::RustVersion;
use crate::course::Seed;
use crate::engine::Engine;

/// What a service needs to know to grade as the teacher does.
pub struct Job {
    pub rust: RustVersion,
    pub engine: Engine,
    /// From [`check_flags`].
    pub flags: Vec<String>,
}

impl Job {
    /// `target` and `features` are what Rust and the grader need besides their defaults, if anything.
    pub(super) fn context(&self) -> Value {
        // Every service runs Linux. There native is the default, also of a release that knows no `--engine`.
        let engine = Some(self.engine).filter(|engine| *engine != Engine::Native).map(|engine| engine.to_string());
        let flags = self.flags.iter().cloned().chain(engine.iter().map(|name| format!("--engine={name}")));
        context! {
            rust => self.rust.0.clone(),
            target => self.engine.target(),
            features => (self.engine == Engine::Wasm).then_some("wasm"),
            flags => flags.collect::<Vec<_>>(),
            engine,
        }
    }
}

/// The flags that make `grader check` grade this selection.
pub fn check_flags(only: &[String], tags: &[String], seed: Option<Seed>) -> Vec<String> {
    let seed = seed.map(|seed| seed.to_string()).unwrap_or_default();
    let list = |words: &[String]| words.iter().map(|word| word.trim()).collect::<Vec<_>>().join(",");
    [("only", list(only)), ("tag", list(tags)), ("seed", seed)]
        .into_iter()
        .filter(|(_, value)| !value.is_empty())
        .map(|(flag, value)| format!("--{flag}={value}"))
        .collect()
}
