// An indexed binary heap that starts with every vertex, and decreases keys in place.
const FAR: u64 = u64::MAX;

struct Queue {
    heap: Vec<usize>,
    place: Vec<usize>,
    key: Vec<u64>,
}

impl Queue {
    fn at(&self, i: usize) -> u64 {
        self.heap.get(i).map_or(FAR, |&v| self.key[v])
    }

    fn swap(&mut self, i: usize, j: usize) {
        self.heap.swap(i, j);
        self.place[self.heap[i]] = i;
        self.place[self.heap[j]] = j;
    }

    fn decrease(&mut self, v: usize, key: u64) {
        self.key[v] = key;
        let mut i = self.place[v];
        while i > 0 && self.at((i - 1) / 2) > key {
            self.swap(i, (i - 1) / 2);
            i = (i - 1) / 2;
        }
    }

    fn pop(&mut self) -> usize {
        self.swap(0, self.heap.len() - 1);
        let top = self.heap.pop().unwrap();
        let mut i = 0;
        loop {
            let c = 2 * i + 1 + usize::from(self.at(2 * i + 2) < self.at(2 * i + 1));
            if self.at(c) >= self.at(i) {
                return top;
            }
            self.swap(i, c);
            i = c;
        }
    }
}

pub fn dijkstra(vertices: usize, edges: &[(usize, usize, u32)]) -> Vec<Option<u64>> {
    let mut adj = vec![vec![]; vertices];
    for e in edges {
        adj[e.0].push(e);
    }
    let mut q = Queue { heap: (0..vertices).collect(), place: (0..vertices).collect(), key: vec![FAR; vertices] };
    q.decrease(0, 0);
    while q.at(0) != FAR {
        let u = q.pop();
        for &&(_, v, w) in &adj[u] {
            let d = q.key[u] + w as u64;
            if d < q.key[v] {
                q.decrease(v, d);
            }
        }
    }
    q.key.into_iter().map(|d| (d != FAR).then_some(d)).collect()
}
