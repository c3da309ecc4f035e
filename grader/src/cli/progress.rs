//! A line on the terminal that says what a long check is doing.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::grade::Grader;

/// A check that ends sooner shows nothing, so that the screen does not flicker.
const QUIET: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);

/// Runs `work`, which counts the exercises that it has graded.
pub fn shown_during<R>(grader: &Grader<'_>, work: impl FnOnce(&AtomicUsize) -> R) -> R {
    let (line, done, exercises) = (ProgressBar::new_spinner(), AtomicUsize::new(0), &grader.course.exercises);
    let Some(style) =
        ProgressStyle::with_template("{prefix} {elapsed:>3}  {wide_msg}").ok().filter(|_| !line.is_hidden())
    else {
        return work(&done);
    };
    let (line, done, (working, ended)) = (line.with_style(style), &done, mpsc::channel::<()>());
    let draw = move || {
        let mut wait = QUIET;
        while ended.recv_timeout(std::mem::replace(&mut wait, TICK)) == Err(RecvTimeoutError::Timeout) {
            let running = exercises.iter().filter_map(|it| Some(format!("{}: {}", it.id, grader.activity(it)?)));
            line.set_prefix(format!("graded {}/{}", done.load(Ordering::Relaxed), exercises.len()));
            line.set_message(Vec::from_iter(running).join("; "));
        }
        line.finish_and_clear();
    };
    thread::scope(|scope| {
        let _drawing = thread::Builder::new().spawn_scoped(scope, draw);
        let _working = working;
        work(done)
    })
}
