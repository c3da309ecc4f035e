//! Self-contained pages: [`render`] for one submission, [`class`] for all of them.
//!
//! The templates in `assets/` escape every value. Only our own script and plots are marked safe.

pub mod class;
mod student;
mod templates;
#[cfg(test)]
mod tests;

use self::templates::Page;
use crate::error::{Error, Result};
use crate::report::Report;

/// The page for one submission. `name` is the student's, where known.
pub fn render(report: &Report, name: Option<&str>) -> Result<String> {
    let mut page = Vec::new();
    templates::write(Page::Student, student::page(report, name), &mut page).map_err(Error::bug)?;
    String::from_utf8(page).map_err(Error::bug)
}
