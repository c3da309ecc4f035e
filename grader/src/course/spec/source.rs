//! Pointing at the lines of a spec.

use std::ops::Range;
use std::path::{Path, PathBuf};

use toml::Spanned;

use crate::error::Error;

const SEE_REFERENCE: &str = "correct that line; docs/spec-reference.md describes every key";

/// A line of a spec, kept for errors that show only when an expression is evaluated.
#[derive(Clone, Debug)]
pub struct Place {
    path: PathBuf,
    line: usize,
}

impl Place {
    pub fn line(&self) -> usize {
        self.line
    }

    pub fn error(&self, cause: impl std::fmt::Display) -> Error {
        self.error_then(cause, SEE_REFERENCE)
    }

    pub fn error_then(&self, cause: impl std::fmt::Display, next: impl std::fmt::Display) -> Error {
        Error::input(format!("{}:{}: {cause}", self.path.display(), self.line), next)
    }
}

#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub path: &'a Path,
    pub text: &'a str,
    /// From [`line_ends`]. Counting them anew for each of many cases would take quadratic time.
    pub line_ends: &'a [usize],
}

pub fn line_ends(text: &str) -> Vec<usize> {
    text.match_indices('\n').map(|(at, _)| at).collect()
}

impl Source<'_> {
    pub fn place(self, span: Range<usize>) -> Place {
        let line = self.line_ends.partition_point(|&end| end < span.start) + 1;
        Place { path: self.path.to_owned(), line }
    }

    pub fn at<T>(self, item: &Spanned<T>) -> Place {
        self.place(item.span())
    }
}
