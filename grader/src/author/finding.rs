//! What proving a course can find.

use crate::evidence::Details;
use crate::report::render::text;

/// Students' solutions are slower than a teacher's by about this much, and must still fit.
pub(super) const HEADROOM: u64 = 10;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Finding {
    /// The course is unsound: something gets a verdict that it should not.
    Error(String),
    /// A spec or the reference is broken, so that nothing can be graded.
    Invalid(String),
    Warning(String),
}

impl Finding {
    pub fn is_warning(&self) -> bool {
        matches!(self, Self::Warning(_))
    }
}

/// What a student would be told, as plain text.
pub(super) fn explain(details: &Details) -> String {
    text::plain(&text::details(details)).trim_end().to_owned()
}
