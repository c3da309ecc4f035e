/// First in, first out. Each call takes amortised O(1), and the memory follows the most items held at once.
pub struct Queue<T> {
    // Replace this with fields of your own.
    _items: std::marker::PhantomData<T>,
}

impl<T> Queue<T> {
    /// An empty queue.
    pub fn new() -> Self {
        todo!()
    }

    /// Adds an item at the back.
    pub fn push(&mut self, item: T) {
        let _ = item;
        todo!()
    }

    /// Takes out the item that has waited longest.
    pub fn pop(&mut self) -> Option<T> {
        todo!()
    }

    /// How many items are waiting.
    pub fn len(&self) -> usize {
        todo!()
    }
}

#[cfg(test)]
mod tests {
    use super::Queue;

    #[test]
    fn starts_empty() {
        let mut queue = Queue::<i64>::new();
        assert_eq!(queue.len(), 0);
        assert_eq!(queue.pop(), None);
    }

    #[test]
    fn keeps_the_order() {
        let mut queue = Queue::new();
        queue.push(1);
        queue.push(2);
        assert_eq!(queue.pop(), Some(1));
        queue.push(3);
        assert_eq!(queue.len(), 2);
        assert_eq!(queue.pop(), Some(2));
        assert_eq!(queue.pop(), Some(3));
    }
}
