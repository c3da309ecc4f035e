//! One call of a solution, judged.

use crate::course::Meter;
use crate::grade::input::Case;
use crate::run::{Ending, Resource, Run};

#[derive(Clone)]
pub struct CaseResult {
    pub case: Case,
    pub run: Run,
    pub is_right: bool,
    /// Empty where prints were skipped.
    pub printed: Vec<u8>,
}

impl CaseResult {
    pub fn exhausted(&self) -> Option<Resource> {
        if let Ending::Exhausted(resource) = self.run.ending { Some(resource) } else { None }
    }

    /// A backstop ended it, and another run might go otherwise.
    pub fn is_timed(&self) -> bool {
        matches!(self.exhausted(), Some(Resource::Patience | Resource::ProcessorTime))
    }

    pub fn is_out_of_room(&self) -> bool {
        matches!(self.exhausted(), Some(Resource::Memory | Resource::Stack))
    }

    /// It ran out of what a solution of the wrong complexity runs out of.
    pub fn is_too_costly(&self) -> bool {
        matches!(self.exhausted(), Some(Resource::Fuel | Resource::Memory | Resource::Stack | Resource::ProcessorTime))
    }
}

/// A right answer that took more than a budget allows.
pub struct OverBudget {
    pub result: CaseResult,
    pub meter: Meter,
    pub budget: u64,
}

impl OverBudget {
    pub fn count(&self) -> u64 {
        self.result.run.counts[self.meter]
    }
}
