//! A parallel map over a slice, whose items can borrow the jobs that it leaves idle.

use std::cell::RefCell;
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};
use std::{panic, thread};

use crate::error::Result;

/// Room for parsing deeply nested source files.
const STACK_BYTES: usize = 256 << 20;

thread_local! {
    /// How many jobs are idle, of the [`map`] that this thread works for.
    static IDLE_JOBS: RefCell<Arc<AtomicUsize>> = RefCell::default();
}

pub fn cores() -> NonZeroUsize {
    thread::available_parallelism().unwrap_or(NonZeroUsize::MIN)
}

/// Applies `work` to every item on up to `jobs` threads. Items start, and return, in order.
pub fn map<T: Sync, R: Send>(items: &[T], jobs: NonZeroUsize, work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let drain = || {
        let mut done = Vec::new();
        loop {
            let index = next.fetch_add(1, Ordering::Relaxed);
            let Some(item) = items.get(index) else {
                return done;
            };
            done.push((index, work(item)));
        }
    };
    let idle_jobs = Arc::new(AtomicUsize::new(jobs.get().saturating_sub(items.len())));
    let job = || {
        IDLE_JOBS.set(idle_jobs.clone());
        let done = drain();
        idle_jobs.fetch_add(1, Ordering::Relaxed);
        done
    };
    let mut done: Vec<(usize, R)> = thread::scope(|scope| {
        let threads: Vec<_> = (0..jobs.get().min(items.len()))
            .filter_map(|_| thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, job).ok())
            .collect();
        if threads.is_empty() {
            return drain();
        }
        threads.into_iter().flat_map(|t| t.join().unwrap_or_else(|cause| panic::resume_unwind(cause))).collect()
    });
    done.sort_by_key(|(index, _)| *index);
    done.into_iter().map(|(_, result)| result).collect()
}

/// Does `second` on another thread, if one can be started.
pub fn at_once<A, B: Send>(first: impl FnOnce() -> A, second: impl Fn() -> B + Sync) -> (A, B) {
    thread::scope(|scope| {
        let other = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, &second);
        let first = first();
        match other {
            Ok(other) => (first, other.join().unwrap_or_else(|cause| panic::resume_unwind(cause))),
            Err(_) => (first, second()),
        }
    })
}

/// Does both: at once if the [`map`] around it has an idle job, and otherwise in turn.
pub fn with_idle_job<A, B: Send>(first: impl FnOnce() -> A, second: impl Fn() -> B + Sync) -> (A, B) {
    let idle_jobs = IDLE_JOBS.with_borrow(Arc::clone);
    if idle_jobs.fetch_update(Ordering::Relaxed, Ordering::Relaxed, |idle| idle.checked_sub(1)).is_err() {
        return (first(), second());
    }
    let results = at_once(first, second);
    idle_jobs.fetch_add(1, Ordering::Relaxed);
    results
}

/// Like [`map`], but it starts nothing more after an error, such as a full disk.
pub fn try_map<T: Sync, R: Send>(
    items: &[T],
    jobs: NonZeroUsize,
    work: impl Fn(&T) -> Result<R> + Sync,
) -> Result<Vec<R>> {
    let failure = OnceLock::new();
    let results = map(items, jobs, |item| match failure.get() {
        Some(_) => None,
        None => work(item).map_err(|error| failure.set(error)).ok(),
    });
    failure.into_inner().map_or_else(|| Ok(results.into_iter().flatten().collect()), Err)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn takes_two_threads() -> bool {
        let (first, second) = with_idle_job(|| thread::current().id(), || thread::current().id());
        first != second
    }

    #[test]
    fn only_an_idle_job_is_borrowed_and_it_is_given_back() {
        let twice = |_: &()| [takes_two_threads(), takes_two_threads()];
        let two = NonZeroUsize::new(2).unwrap();
        assert_eq!(map(&[()], two, twice), [[true, true]]);
        assert_eq!(map(&[()], NonZeroUsize::MIN, twice), [[false, false]]);
        assert!(!takes_two_threads());

        let all_busy = std::sync::Barrier::new(2);
        let while_both_work = |_: &()| (all_busy.wait(), takes_two_threads(), all_busy.wait()).1;
        assert_eq!(map(&[(), ()], two, while_both_work), [false, false]);
    }
}
