//! Wraps the queue of std.

use std::collections::VecDeque as Line;

pub struct Queue<T> {
    items: Line<T>,
}

impl<T> Queue<T> {
    pub fn new() -> Self {
        Self { items: Line::new() }
    }

    pub fn push(&mut self, item: T) {
        self.items.push_back(item);
    }

    pub fn pop(&mut self) -> Option<T> {
        self.items.pop_front()
    }

    pub fn len(&self) -> usize {
        self.items.len()
    }
}
