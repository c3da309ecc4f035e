//! An autograder for algorithms courses in Rust.
//!
//! The supported interface is the `grader` command. Its modules follow the way data moves:
//! `course` → `submission` → `build` → `run` → `judge` → `report`, driven by `grade`.
//! `docs/architecture.md` has the map.

mod author;
mod batch;
mod build;
mod ci;
mod cli;
mod course;
mod engine;
mod error;
mod evidence;
mod grade;
mod judge;
mod report;
mod run;
mod sites;
mod submission;
mod sys;
#[cfg(test)]
mod testing;

// Declares the runtime's `protocol` module, wherever this checkout has it. Some of it is for the runtime alone.
include!(concat!(env!("OUT_DIR"), "/protocol.rs"));

pub use cli::main;
