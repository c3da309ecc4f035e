//! Recursive path compression, and no care over which root goes under which.

pub struct UnionFind {
    parent: Vec<usize>,
}

impl UnionFind {
    pub fn new(n: usize) -> Self {
        Self { parent: (0..n).collect() }
    }

    fn find(&mut self, at: usize) -> usize {
        if self.parent[at] != at {
            self.parent[at] = self.find(self.parent[at]);
        }
        self.parent[at]
    }

    pub fn union(&mut self, a: usize, b: usize) -> bool {
        let (a, b) = (self.find(a), self.find(b));
        if a == b {
            return false;
        }
        let (small, large) = (a, b);
        self.parent[small] = large;
        true
    }

    pub fn connected(&mut self, a: usize, b: usize) -> bool {
        self.find(a) == self.find(b)
    }
}
