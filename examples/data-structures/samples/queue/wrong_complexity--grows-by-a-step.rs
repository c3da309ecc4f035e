//! Makes room for 64 more items at a time.

pub struct Queue<T> {
    slots: Vec<Option<T>>,
    head: usize,
    len: usize,
}

impl<T> Queue<T> {
    pub fn new() -> Self {
        Self { slots: Vec::new(), head: 0, len: 0 }
    }

    fn resize(&mut self, capacity: usize) {
        self.slots.rotate_left(self.head);
        self.slots.resize_with(capacity, || None);
        self.head = 0;
    }

    pub fn push(&mut self, item: T) {
        if self.len == self.slots.len() {
            self.resize(self.len + 64);
        }
        let at = (self.head + self.len) % self.slots.len();
        self.slots[at] = Some(item);
        self.len += 1;
    }

    pub fn pop(&mut self) -> Option<T> {
        let item = self.slots.get_mut(self.head)?.take()?;
        self.head = (self.head + 1) % self.slots.len();
        self.len -= 1;
        Some(item)
    }

    pub fn len(&self) -> usize {
        self.len
    }
}
