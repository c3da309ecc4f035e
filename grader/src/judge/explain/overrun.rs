//! What there is to explain.

use super::code::Code;
use crate::course::spec::Family;
use crate::judge::growth::{Growth, Sample, Term};

/// A family on which a solution is too slow.
pub struct Overrun<'a> {
    pub code: Code<'a>,
    pub family: &'a Family,
    pub growth: &'a Growth,
    /// What grows too fast. `None` where only a run that did not finish shows it.
    pub term: Option<Term>,
    pub stopped: Option<&'a Sample>,
    /// What the spec calls its recursive calls.
    pub subproblems: &'a str,
    /// An earlier family with the same bound, on which the solution is within it.
    pub passed: Option<&'a Family>,
}
