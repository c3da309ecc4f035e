pub struct MinStack<T: Ord> {
    /// Each item, with the index of the least one up to it.
    items: Vec<(T, usize)>,
}

impl<T: Ord> MinStack<T> {
    pub fn new() -> Self {
        Self { items: Vec::new() }
    }

    pub fn push(&mut self, item: T) {
        let least = self.items.last().map(|top| top.1).filter(|&least| self.items[least].0 < item);
        self.items.push((item, least.unwrap_or(self.items.len())));
    }

    pub fn pop(&mut self) -> Option<T> {
        self.items.pop().map(|top| top.0)
    }

    pub fn least(&self) -> Option<&T> {
        self.items.last().map(|top| &self.items[top.1].0)
    }
}
