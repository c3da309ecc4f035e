//! A log-log plot of one series, as SVG.

use crate::report::Series;

/// A whole SVG document, which can also stand inside a page.
pub fn svg(_series: &Series) -> String {
    String::new()
}
