//! The names that the generated code uses.

pub const ADAPTER_MODULE: &str = "__grader";
pub const ADAPTER_FILE: &str = "src/__grader.rs";
/// The module in which a course defines `Ring` and `Field`.
pub const RING_MODULE: &str = "ring";
pub const STUDENT_CRATE: &str = "submission";
pub const RUNTIME_CRATE: &str = "grader_runtime";
/// Globs, so that a course's type of the same name goes first.
pub const STD_NAMES: &str = "use std::cmp::*; use std::collections::*;";

/// Where a harness is compiled.
#[derive(Clone, Copy)]
pub enum Placement<'a> {
    OwnCrate,
    /// In the student's crate. It must call no macro by a bare name, since theirs would go first.
    Inside {
        runtime_name: &'a str,
    },
}
