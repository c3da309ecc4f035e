// Union by rank with no path compression: trees are at most log n deep.
struct Forest {
    parent: Vec<Option<usize>>,
    rank: Vec<u8>,
}

impl Forest {
    fn find(&self, x: usize) -> usize {
        self.parent[x].map_or(x, |p| self.find(p))
    }

    fn union(&mut self, a: usize, b: usize) {
        let (a, b) = (self.find(a), self.find(b));
        if a == b {
            return;
        }
        if self.rank[a] < self.rank[b] {
            self.parent[a] = Some(b);
        } else {
            self.parent[b] = Some(a);
            if self.rank[a] == self.rank[b] {
                self.rank[a] += 1;
            }
        }
    }
}

pub fn union_find(count: usize, ops: &[(bool, usize, usize)]) -> Vec<bool> {
    let mut forest = Forest { parent: vec![None; count], rank: vec![0; count] };
    let mut out = Vec::new();
    for op in ops {
        match *op {
            (true, a, b) => forest.union(a, b),
            (false, a, b) => out.push(forest.find(a) == forest.find(b)),
        }
    }
    out
}
