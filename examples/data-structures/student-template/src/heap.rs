/// A priority queue that gives its least item first.
pub struct Heap<T: Ord> {
    // Replace this with fields of your own.
    _items: std::marker::PhantomData<T>,
}

impl<T: Ord> Heap<T> {
    /// An empty heap.
    pub fn new() -> Self {
        todo!()
    }

    /// Adds an item. Amortised O(log n).
    pub fn push(&mut self, item: T) {
        let _ = item;
        todo!()
    }

    /// Takes out a least item. Amortised O(log n).
    pub fn pop(&mut self) -> Option<T> {
        todo!()
    }

    /// A least item. O(1).
    pub fn peek(&self) -> Option<&T> {
        todo!()
    }

    /// How many items it holds. O(1).
    pub fn len(&self) -> usize {
        todo!()
    }
}

#[cfg(test)]
mod tests {
    use super::Heap;

    #[test]
    fn pops_in_order() {
        let mut heap = Heap::new();
        for item in [3, 1, 4, 1, 5] {
            heap.push(item);
        }
        let popped: Vec<i64> = std::iter::from_fn(|| heap.pop()).collect();
        assert_eq!(popped, [1, 1, 3, 4, 5]);
    }

    #[test]
    fn peek_takes_nothing_out() {
        let mut heap = Heap::new();
        assert_eq!(heap.peek(), None);
        heap.push(2);
        heap.push(1);
        assert_eq!(heap.peek(), Some(&1));
        assert_eq!(heap.len(), 2);
    }
}
