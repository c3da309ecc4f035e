//! Every union goes through all the labels.

pub struct UnionFind {
    label: Vec<usize>,
}

impl UnionFind {
    pub fn new(n: usize) -> Self {
        Self { label: (0..n).collect() }
    }

    pub fn union(&mut self, a: usize, b: usize) -> bool {
        let (a, b) = (self.label[a], self.label[b]);
        if a == b {
            return false;
        }
        for label in &mut self.label {
            if *label == a {
                *label = b;
            }
        }
        true
    }

    pub fn connected(&mut self, a: usize, b: usize) -> bool {
        self.label[a] == self.label[b]
    }
}
