//! Wraps the heap of std.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub struct Heap<T: Ord> {
    items: BinaryHeap<Reverse<T>>,
}

impl<T: Ord> Heap<T> {
    pub fn new() -> Self {
        Self { items: BinaryHeap::new() }
    }

    pub fn push(&mut self, item: T) {
        self.items.push(Reverse(item));
    }

    pub fn pop(&mut self) -> Option<T> {
        self.items.pop().map(|least| least.0)
    }

    pub fn peek(&self) -> Option<&T> {
        self.items.peek().map(|least| &least.0)
    }

    pub fn len(&self) -> usize {
        self.items.len()
    }
}
