//! One of the parts among which an exercise's points are split.

use super::source::Place;
use super::structure::Methods;
use crate::course::Points;

/// The words by which a part covers growth.
pub const TIME: &str = "time";
pub const MEMORY: &str = "memory";
/// Where files of tests lie. Cargo, too, looks there.
pub const TESTS: &str = "tests";

#[derive(Clone, Debug)]
pub struct Part {
    pub name: String,
    pub points: Points,
    pub hidden: bool,
    /// False where each test earns a share.
    pub all_or_nothing: bool,
    pub kind: PartKind,
    /// The parts that must pass before this one is tried.
    pub needs: Vec<String>,
    /// Where it covers the time of some methods only, those.
    pub timed: Option<Methods>,
    pub place: Place,
}

#[derive(Clone, Debug, PartialEq)]
pub enum PartKind {
    /// Right answers on the cases of these groups.
    Cases(Vec<String>),
    /// Growth on every family, and the budgets.
    Time,
    /// The same for the bytes that are held.
    Memory,
    /// The `#[test]` functions of this file.
    Tests(String),
}

impl Part {
    pub fn tests(&self) -> Option<&str> {
        if let PartKind::Tests(file) = &self.kind { Some(file) } else { None }
    }

    /// The word by which it covers growth, if it does.
    pub(super) fn measure(&self) -> Option<&'static str> {
        match self.kind {
            PartKind::Time => Some(TIME),
            PartKind::Memory => Some(MEMORY),
            PartKind::Cases(_) | PartKind::Tests(_) => None,
        }
    }

    pub fn groups(&self) -> &[String] {
        if let PartKind::Cases(groups) = &self.kind { groups } else { &[] }
    }
}

/// What a handout keeps of a hidden part.
pub struct WithheldPart {
    pub name: String,
    pub points: Points,
    pub place: Place,
}
