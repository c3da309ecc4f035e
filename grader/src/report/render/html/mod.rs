//! Self-contained pages: [`render`] for one submission, [`class`] for all of them.
//!
//! The templates in `assets/` escape every value. Only our own styles, script and plots are marked safe.

pub mod class;
mod templates;

use crate::error::{Error, Result};
use crate::report::Report;

/// The page for one submission. `name` is the student's, where known.
pub fn render(_report: &Report, _name: Option<&str>) -> Result<String> {
    Err(Error::bug("pages are not written yet"))
}
