//! Self-contained pages.

use crate::error::{Error, Result};
use crate::report::Report;

/// The page for one submission. `name` is the student's, where known.
pub fn render(_report: &Report, _name: Option<&str>) -> Result<String> {
    Err(Error::bug("pages are not written yet"))
}
