//! All queues count their items in one place.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

static LEN: AtomicUsize = AtomicUsize::new(0);

pub struct Queue<T> {
    back: Vec<T>,
    front: Vec<T>,
}

impl<T> Queue<T> {
    pub fn new() -> Self {
        Self { back: Vec::new(), front: Vec::new() }
    }

    pub fn push(&mut self, item: T) {
        LEN.fetch_add(1, Relaxed);
        self.back.push(item);
    }

    pub fn pop(&mut self) -> Option<T> {
        if self.front.is_empty() {
            while let Some(item) = self.back.pop() {
                self.front.push(item);
            }
        }
        self.front.pop().inspect(|_| _ = LEN.fetch_sub(1, Relaxed))
    }

    pub fn len(&self) -> usize {
        LEN.load(Relaxed)
    }
}
