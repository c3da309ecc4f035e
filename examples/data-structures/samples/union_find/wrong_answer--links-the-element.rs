//! Moves the element, and leaves the rest of its set behind.
// score: 0

pub struct UnionFind {
    parent: Vec<usize>,
}

impl UnionFind {
    pub fn new(n: usize) -> Self {
        Self { parent: (0..n).collect() }
    }

    fn find(&mut self, mut at: usize) -> usize {
        while self.parent[at] != at {
            self.parent[at] = self.parent[self.parent[at]];
            at = self.parent[at];
        }
        at
    }

    pub fn union(&mut self, a: usize, b: usize) -> bool {
        if self.find(a) == self.find(b) {
            return false;
        }
        let (small, large) = (a, self.find(b));
        self.parent[small] = large;
        true
    }

    pub fn connected(&mut self, a: usize, b: usize) -> bool {
        self.find(a) == self.find(b)
    }
}
