//! The inputs of one exercise and the reference's answers, kept for every thread that grades it.

use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::answers::{Answers, Recorded};
use super::input::Input;
use crate::sys::digest::Digest;

#[derive(Default)]
pub struct Store {
    answers: Mutex<Answers>,
    inputs: Mutex<HashMap<Digest, Arc<Input>>>,
    has_grown: AtomicBool,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Store {
    pub fn new(answers: Answers) -> Self {
        Self { answers: Mutex::new(answers), ..Self::default() }
    }

    pub fn recorded(&self, input: Digest) -> Option<Arc<Recorded>> {
        lock(&self.answers).entries.get(&input).cloned()
    }

    pub fn record(&self, input: Digest, recorded: Recorded) -> Arc<Recorded> {
        let recorded = Arc::new(recorded);
        lock(&self.answers).entries.insert(input, recorded.clone());
        self.has_grown.store(true, Ordering::Release);
        recorded
    }

    /// The answers, if there are more since this was last asked.
    pub fn answers_if_grown(&self) -> Option<Vec<u8>> {
        self.has_grown.swap(false, Ordering::Acquire).then(|| self.answers())
    }

    pub fn answers(&self) -> Vec<u8> {
        lock(&self.answers).to_bytes()
    }

    pub fn input(&self, key: Digest) -> Option<Arc<Input>> {
        lock(&self.inputs).get(&key).cloned()
    }

    pub fn keep_input(&self, key: Digest, input: Input) -> Arc<Input> {
        lock(&self.inputs).entry(key).or_insert_with(|| Arc::new(input)).clone()
    }
}
