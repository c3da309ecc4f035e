//! A sorted vector, with its greatest item first.

pub struct OrderedSet<T: Ord> {
    items: Vec<T>,
}

impl<T: Ord> OrderedSet<T> {
    pub fn new() -> Self {
        Self { items: Vec::new() }
    }

    pub fn insert(&mut self, item: T) -> bool {
        let Err(at) = self.items.binary_search_by(|other| item.cmp(other)) else { return false };
        self.items.insert(at, item);
        true
    }

    pub fn contains(&self, item: &T) -> bool {
        self.items.binary_search_by(|other| item.cmp(other)).is_ok()
    }

    pub fn rank(&self, item: &T) -> usize {
        self.items.len() - self.items.partition_point(|other| other >= item)
    }
}
