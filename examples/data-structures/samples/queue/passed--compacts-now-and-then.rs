//! Adds `Clone`, and cuts off the popped half once it is long.

pub struct Queue<T> {
    items: Vec<T>,
    head: usize,
}

impl<T: Clone> Queue<T> {
    pub fn new() -> Self {
        Self { items: Vec::new(), head: 0 }
    }

    pub fn push(&mut self, item: T) {
        self.items.push(item);
    }

    pub fn pop(&mut self) -> Option<T> {
        let item = self.items.get(self.head)?.clone();
        self.head += 1;
        if self.head >= 1024 && 2 * self.head >= self.items.len() {
            self.items.drain(..self.head);
            self.head = 0;
        }
        Some(item)
    }

    pub fn len(&self) -> usize {
        self.items.len() - self.head
    }
}
