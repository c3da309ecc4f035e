//! Keeps every popped item for as long as any other waits.
// score: 8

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
        if self.head == self.items.len() {
            self.items.drain(..self.head);
            self.head = 0;
        }
        Some(item)
    }

    pub fn len(&self) -> usize {
        self.items.len() - self.head
    }
}
