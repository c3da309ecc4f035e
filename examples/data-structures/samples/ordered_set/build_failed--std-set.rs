//! Wraps the set of std.

use std::collections::BTreeSet;

pub struct OrderedSet<T: Ord> {
    items: BTreeSet<T>,
}

impl<T: Ord> OrderedSet<T> {
    pub fn new() -> Self {
        Self { items: BTreeSet::new() }
    }

    pub fn insert(&mut self, item: T) -> bool {
        self.items.insert(item)
    }

    pub fn contains(&self, item: &T) -> bool {
        self.items.contains(item)
    }

    pub fn rank(&self, item: &T) -> usize {
        self.items.range(..item).count()
    }
}
