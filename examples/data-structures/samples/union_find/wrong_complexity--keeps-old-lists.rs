//! Old member lists are kept: n log n memory on balanced merges.
// score: 9

pub struct UnionFind {
    label: Vec<usize>,
    members: Vec<Vec<usize>>,
}

impl UnionFind {
    pub fn new(n: usize) -> Self {
        Self { label: (0..n).collect(), members: (0..n).map(|i| vec![i]).collect() }
    }

    fn find(&self, x: usize) -> usize {
        self.label[x]
    }

    pub fn union(&mut self, a: usize, b: usize) -> bool {
        let a = self.find(a);
        let b = self.find(b);
        if a == b {
            return false;
        }
        let (from, to) = if self.members[a].len() < self.members[b].len() { (a, b) } else { (b, a) };
        let moved = self.members[from].clone();
        for &x in &moved {
            self.label[x] = to;
        }
        self.members[to].extend(moved);
        true
    }

    pub fn connected(&mut self, a: usize, b: usize) -> bool {
        self.find(a) == self.find(b)
    }
}
