pub struct MinStack<T: Ord> {
    items: Vec<T>,
}

impl<T: Ord> MinStack<T> {
    pub fn new() -> Self {
        Self { items: Vec::new() }
    }

    pub fn push(&mut self, item: T) {
        self.items.push(item);
    }

    pub fn pop(&mut self) -> Option<T> {
        self.items.pop()
    }

    pub fn least(&self) -> Option<&T> {
        self.items.iter().min()
    }
}
