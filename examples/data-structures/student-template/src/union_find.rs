/// Disjoint sets of the elements 0 to n - 1, in O(n) memory.
pub struct UnionFind {
    // Add fields of your own.
}

impl UnionFind {
    /// Each element starts in a set of its own.
    pub fn new(n: usize) -> Self {
        let _ = n;
        todo!()
    }

    /// Joins two sets, and tells whether they were apart. Amortised O(log n).
    pub fn union(&mut self, a: usize, b: usize) -> bool {
        let _ = (a, b);
        todo!()
    }

    /// Whether both are in one set. Amortised O(log n).
    pub fn connected(&mut self, a: usize, b: usize) -> bool {
        let _ = (a, b);
        todo!()
    }
}

#[cfg(test)]
mod tests {
    use super::UnionFind;

    #[test]
    fn starts_apart() {
        let mut sets = UnionFind::new(2);
        assert!(sets.connected(1, 1));
        assert!(!sets.connected(0, 1));
    }

    #[test]
    fn joins_whole_sets() {
        let mut sets = UnionFind::new(4);
        assert!(sets.union(0, 1));
        assert!(sets.union(2, 3));
        assert!(sets.union(1, 3));
        assert!(sets.connected(0, 2));
        assert!(!sets.union(2, 0));
    }
}
