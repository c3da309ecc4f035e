//! A bar on a terminal, and a line at each tenth in a log.

use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::sys::terminal;

/// A log gets no more than a line for this many submissions.
const MIN_STEP: u64 = 10;

pub struct Progress {
    bar: ProgressBar,
    done: AtomicU64,
    total: u64,
}

impl Progress {
    pub fn new(total: usize) -> Self {
        let total = total as u64;
        let style = ProgressStyle::with_template("grading [{wide_bar}] {pos}/{len}, {eta} left");
        let style = style.unwrap_or_else(|_| ProgressStyle::default_bar()).progress_chars("=> ");
        let bar = ProgressBar::new(total).with_style(style).with_finish(ProgressFinish::AndClear);
        if !bar.is_hidden() {
            bar.enable_steady_tick(Duration::from_millis(500));
        }
        Self { bar, done: AtomicU64::new(0), total }
    }

    pub fn step(&self) {
        self.bar.inc(1);
        let done = self.done.fetch_add(1, Ordering::Relaxed) + 1;
        if self.bar.is_hidden() && done.is_multiple_of((self.total / 10).max(MIN_STEP)) {
            terminal::note(&format!("grading {done}/{}", self.total));
        }
    }
}
