//! What the grader is doing to an exercise, for a line of progress.

use std::fmt;

use crate::sys::text::thousands;

#[derive(Clone, Copy)]
pub enum Activity {
    Compiling,
    RunningCases,
    Measuring { n: u64 },
    Shrinking,
    RunningTests,
}

impl fmt::Display for Activity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Compiling => f.write_str("compiling"),
            Self::RunningCases => f.write_str("checking answers"),
            Self::Measuring { n } => write!(f, "measuring at n = {}", thousands(*n)),
            Self::Shrinking => f.write_str("looking for a smaller failing input"),
            Self::RunningTests => f.write_str("running tests"),
        }
    }
}
