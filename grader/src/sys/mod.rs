//! What the pipeline needs from the machine. Nothing here knows about grading.

pub mod digest;
pub mod files;
pub mod interrupt;
pub mod parallel;
pub mod scratch;
pub mod terminal;
pub mod text;
