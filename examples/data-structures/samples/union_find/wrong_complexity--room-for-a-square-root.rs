//! Reserves room in every set that grows with n.
// score: 9

pub struct UnionFind {
    label: Vec<usize>,
    members: Vec<Vec<usize>>,
}

impl UnionFind {
    pub fn new(n: usize) -> Self {
        Self {
            label: (0..n).collect(),
            members: (0..n)
                .map(|at| {
                    let mut list = Vec::with_capacity(n.isqrt());
                    list.push(at);
                    list
                })
                .collect(),
        }
    }

    pub fn union(&mut self, a: usize, b: usize) -> bool {
        let (a, b) = (self.label[a], self.label[b]);
        if a == b {
            return false;
        }
        let (from, to) = if self.members[a].len() < self.members[b].len() { (a, b) } else { (b, a) };
        for member in std::mem::take(&mut self.members[from]) {
            self.label[member] = to;
            self.members[to].push(member);
        }
        true
    }

    pub fn connected(&mut self, a: usize, b: usize) -> bool {
        self.label[a] == self.label[b]
    }
}
