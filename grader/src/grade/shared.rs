//! What all the exams of one exercise share: its inputs and the reference's answers.

use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::book::{Book, Recorded};
use super::cases::Input;
use crate::sys::digest::Digest;

#[derive(Default)]
pub struct Shared {
    book: Mutex<Book>,
    inputs: Mutex<HashMap<Digest, Arc<Input>>>,
    has_news: AtomicBool,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Shared {
    pub fn new(book: Book) -> Self {
        Self { book: Mutex::new(book), ..Self::default() }
    }

    pub fn recorded(&self, input: Digest) -> Option<Arc<Recorded>> {
        lock(&self.book).entries.get(&input).cloned()
    }

    pub fn record(&self, input: Digest, recorded: Recorded) -> Arc<Recorded> {
        let recorded = Arc::new(recorded);
        lock(&self.book).entries.insert(input, recorded.clone());
        self.has_news.store(true, Ordering::Release);
        recorded
    }

    /// The book, if it has grown since this was last asked.
    pub fn news(&self) -> Option<Vec<u8>> {
        self.has_news.swap(false, Ordering::Acquire).then(|| self.book())
    }

    pub fn book(&self) -> Vec<u8> {
        lock(&self.book).to_bytes()
    }

    pub fn input(&self, key: Digest) -> Option<Arc<Input>> {
        lock(&self.inputs).get(&key).cloned()
    }

    pub fn keep_input(&self, key: Digest, input: Input) -> Arc<Input> {
        lock(&self.inputs).entry(key).or_insert_with(|| Arc::new(input)).clone()
    }
}
