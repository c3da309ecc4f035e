//! Files that make a CI service run the grader.

pub mod host;
