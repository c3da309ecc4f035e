//! Complexity classes, and the recurrences that lead to them.

mod class;
mod parse;
mod recurrence;
#[cfg(test)]
mod tests;
mod variables;

use std::fmt;

pub use class::{Class, Pace};
pub use recurrence::Recurrence;

/// The complexity that an exercise asks for.
#[derive(Clone, Debug, PartialEq)]
pub struct Bound {
    pub class: Class,
    pub recurrence: Option<Recurrence>,
    /// How it reads, if it is in several variables.
    shown: Option<String>,
}

impl Bound {
    pub fn of(class: Class) -> Self {
        Self { class, recurrence: None, shown: None }
    }

    pub fn shown_as(self, text: String) -> Self {
        Self { shown: Some(text), ..self }
    }
}

impl fmt::Display for Bound {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.shown {
            Some(text) => f.write_str(text),
            None => write!(f, "O({})", self.class),
        }
    }
}
