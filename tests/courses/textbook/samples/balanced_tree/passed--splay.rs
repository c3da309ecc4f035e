// A bottom-up splay tree in an arena: amortised O(log n) each.
struct Node<T> {
    key: T,
    parent: Option<usize>,
    child: [Option<usize>; 2],
}

struct Splay<T> {
    nodes: Vec<Node<T>>,
    root: Option<usize>,
}

impl<T: Ord + Clone> Splay<T> {
    fn side(&self, x: usize) -> usize {
        let parent = self.nodes[x].parent.unwrap();
        (self.nodes[parent].child[1] == Some(x)) as usize
    }

    fn rotate(&mut self, x: usize) {
        let p = self.nodes[x].parent.unwrap();
        let side = self.side(x);
        let grand = self.nodes[p].parent;
        if let Some(g) = grand {
            let upper = self.side(p);
            self.nodes[g].child[upper] = Some(x);
        }
        let inner = self.nodes[x].child[1 - side].replace(p);
        self.nodes[p].child[side] = inner;
        if let Some(i) = inner {
            self.nodes[i].parent = Some(p);
        }
        self.nodes[p].parent = Some(x);
        self.nodes[x].parent = grand;
    }

    fn splay(&mut self, x: usize) {
        while let Some(p) = self.nodes[x].parent {
            if self.nodes[p].parent.is_some() {
                self.rotate(if self.side(x) == self.side(p) { p } else { x });
            }
            self.rotate(x);
        }
        self.root = Some(x);
    }

    fn access(&mut self, key: &T, insert: bool) -> bool {
        let (mut at, mut last, mut side) = (self.root, None, 0);
        while let Some(x) = at {
            if self.nodes[x].key == *key {
                self.splay(x);
                return true;
            }
            side = (self.nodes[x].key < *key) as usize;
            last = at;
            at = self.nodes[x].child[side];
        }
        if insert {
            let new = self.nodes.len();
            self.nodes.push(Node { key: key.clone(), parent: last, child: [None; 2] });
            if let Some(p) = last {
                self.nodes[p].child[side] = Some(new);
            }
            last = Some(new);
        }
        if let Some(x) = last {
            self.splay(x);
        }
        false
    }
}

pub fn balanced_tree<T: Ord + Clone>(ops: &[(bool, T)]) -> Vec<bool> {
    let mut tree = Splay { nodes: Vec::new(), root: None };
    let mut out = Vec::new();
    for (insert, key) in ops {
        let found = tree.access(key, *insert);
        if !insert {
            out.push(found);
        }
    }
    out
}
