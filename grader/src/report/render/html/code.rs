//! Students' source files on a page, alone or side by side.

use std::io;
use std::ops::Range;

use minijinja::{Value, context};
use serde::{Deserialize, Serialize};

use super::templates::{self, Page};
use crate::course::ExerciseId;
use crate::evidence::Location;
use crate::sys::text::{one_line, visible};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SourceFile {
    /// From the crate's root.
    pub path: String,
    pub text: String,
}

/// One student of a pair.
pub struct Side<'a> {
    pub name: String,
    pub files: &'a [SourceFile],
    /// For each file, the bytes that match the other side, in order and apart.
    pub marks: Vec<Vec<Range<usize>>>,
}

/// The page of two similar solutions, which lies one folder below the class's.
pub fn write_pair(exercise: &ExerciseId, percent: usize, sides: &[Side<'_>; 2], out: impl io::Write) -> io::Result<()> {
    let side = |side: &Side<'_>| {
        let files = side.files.iter().zip(&side.marks).map(|(file, marks)| view(file, marks, None));
        context! { name => one_line(&side.name), files => Value::from_iter(files) }
    };
    let values = context! { exercise => exercise.as_str(), percent, sides => Value::from_iter(sides.iter().map(side)) };
    templates::write(Page::Pair, values, out)
}

/// What `code.html` shows of a file.
pub(super) fn view(file: &SourceFile, marks: &[Range<usize>], pointed: Option<&Location>) -> Value {
    let mut start = 0;
    let lines = (1..).zip(file.text.trim_end().split('\n')).map(|(number, text): (u32, &str)| {
        let (from, end) = (start + text.len() - text.trim_start().len(), start + text.len());
        let within = marks[marks.partition_point(|mark| mark.end <= from)..].iter().take_while(|mark| mark.start < end);
        let edges = within.flat_map(|mark| [mark.start.max(from), mark.end.min(end)]);
        let edges: Vec<usize> = [start].into_iter().chain(edges).chain([end]).collect();
        start = end + 1;
        // Plain and marked pieces take turns.
        let pieces = edges.windows(2).map(|edge| visible(file.text.get(edge[0]..edge[1]).unwrap_or_default()));
        let is_pointed = pointed.is_some_and(|at| at.file == file.path && at.line == number);
        context! { number, is_pointed, pieces => Value::from_iter(pieces) }
    });
    context! { path => one_line(&file.path), lines => Value::from_iter(lines) }
}
