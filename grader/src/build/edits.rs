//! Changes to a text that move none of the lines after them.

use std::ops::Range;

#[derive(Default)]
pub struct Edits(Vec<(Range<usize>, String)>);

impl Edits {
    pub fn insert(&mut self, at: usize, text: impl Into<String>) {
        self.replace(at..at, text);
    }

    pub fn replace(&mut self, range: Range<usize>, text: impl Into<String>) {
        self.0.push((range, text.into()));
    }

    /// An edit inside a range that is replaced has no effect. Insertions at one offset keep their order.
    pub fn apply(mut self, source: &str) -> String {
        self.0.sort_by_key(|(range, _)| (range.start, !range.is_empty(), std::cmp::Reverse(range.end)));
        let (mut out, mut done) = (String::new(), 0);
        for (range, text) in self.0 {
            if range.start >= done {
                let lines = source[range.clone()].matches('\n').count().saturating_sub(text.matches('\n').count());
                out.extend([&source[done..range.start], &text, &"\n".repeat(lines)]);
                done = range.end;
            }
        }
        out + &source[done..]
    }
}
