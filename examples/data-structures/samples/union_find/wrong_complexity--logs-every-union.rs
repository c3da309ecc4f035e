//! Logs every union call: memory follows the calls, not n.
// score: 9

pub struct UnionFind {
    up: Vec<usize>,
    history: Vec<(usize, usize)>,
}

impl UnionFind {
    pub fn new(n: usize) -> Self {
        Self { up: (0..n).collect(), history: Vec::new() }
    }

    fn find(&mut self, x: usize) -> usize {
        let mut x = x;
        while self.up[x] != x {
            self.up[x] = self.up[self.up[x]];
            x = self.up[x];
        }
        x
    }

    pub fn union(&mut self, a: usize, b: usize) -> bool {
        self.history.push((a, b));
        let a = self.find(a);
        let b = self.find(b);
        if a == b {
            return false;
        }
        self.up[a] = b;
        true
    }

    pub fn connected(&mut self, a: usize, b: usize) -> bool {
        self.find(a) == self.find(b)
    }
}
