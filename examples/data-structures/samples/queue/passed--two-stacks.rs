//! One stack is turned over onto the other.

pub struct Queue<T> {
    back: Vec<T>,
    front: Vec<T>,
}

impl<T> Queue<T> {
    pub fn new() -> Self {
        Self { back: Vec::new(), front: Vec::new() }
    }

    pub fn push(&mut self, item: T) {
        self.back.push(item);
    }

    pub fn pop(&mut self) -> Option<T> {
        if self.front.is_empty() {
            while let Some(item) = self.back.pop() {
                self.front.push(item);
            }
        }
        self.front.pop()
    }

    pub fn len(&self) -> usize {
        self.back.len() + self.front.len()
    }
}
