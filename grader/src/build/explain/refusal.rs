//! Why there is nothing to run.

use crate::course::Verdict;
use crate::evidence::Details;

pub struct Refusal {
    pub verdict: Verdict,
    pub details: Box<Details>,
}

impl Refusal {
    /// For a teacher, about the course's own code.
    pub fn in_full(&self) -> String {
        let diff =
            self.details.diff.iter().map(|diff| format!("\n  expected {}\n  found    {}", diff.expected, diff.actual));
        let diagnostics = self.details.diagnostics.iter().map(|diagnostic| format!("\n{}", diagnostic.rendered));
        diff.chain(diagnostics).fold(self.details.summary.clone(), |text, more| text + &more)
    }

    pub fn failed(details: Details) -> Self {
        Self { verdict: Verdict::BuildFailed, details: Box::new(details) }
    }

    pub fn absent(summary: String) -> Self {
        Self { verdict: Verdict::NotAttempted, details: Box::new(Details::saying(summary)) }
    }
}
