/// A set that knows the order of its items. Each call takes O(log n), amortised or expected.
pub struct OrderedSet<T: Ord> {
    // Replace this with fields of your own.
    _items: std::marker::PhantomData<T>,
}

impl<T: Ord> OrderedSet<T> {
    /// An empty set.
    pub fn new() -> Self {
        todo!()
    }

    /// Adds an item, and tells whether it is new.
    pub fn insert(&mut self, item: T) -> bool {
        let _ = item;
        todo!()
    }

    /// Whether the item is in the set.
    pub fn contains(&self, item: &T) -> bool {
        let _ = item;
        todo!()
    }

    /// How many items are smaller than this one, which need not be in the set.
    pub fn rank(&self, item: &T) -> usize {
        let _ = item;
        todo!()
    }
}

#[cfg(test)]
mod tests {
    use super::OrderedSet;

    #[test]
    fn holds_each_item_once() {
        let mut set = OrderedSet::new();
        assert!(set.insert(5));
        assert!(!set.insert(5));
        assert!(set.contains(&5));
        assert!(!set.contains(&4));
    }

    #[test]
    fn counts_the_smaller_items() {
        let mut set = OrderedSet::new();
        for item in [30, 10, 20] {
            set.insert(item);
        }
        assert_eq!([5, 10, 25, 99].map(|item| set.rank(&item)), [0, 0, 2, 3]);
    }
}
