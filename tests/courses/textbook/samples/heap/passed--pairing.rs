// A two-pass pairing heap, with each node's children in a vector: amortised O(log n).
struct Tree<T> {
    key: T,
    children: Vec<Tree<T>>,
}

impl<T: Ord> Tree<T> {
    fn link(mut self, mut other: Self) -> Self {
        if self.key <= other.key {
            self.children.push(other);
            self
        } else {
            other.children.push(self);
            other
        }
    }
}

fn combine<T: Ord>(mut trees: Vec<Tree<T>>) -> Option<Tree<T>> {
    let mut pairs = Vec::new();
    while let Some(first) = trees.pop() {
        pairs.push(match trees.pop() {
            Some(second) => first.link(second),
            None => first,
        });
    }
    pairs.into_iter().rev().reduce(Tree::link)
}

pub fn heap<T: Ord + Clone>(ops: &[Option<T>]) -> Vec<T> {
    let mut root: Option<Tree<T>> = None;
    let mut out = Vec::new();
    for op in ops {
        root = match (op, root) {
            (Some(key), old) => {
                let single = Tree { key: key.clone(), children: Vec::new() };
                Some(match old {
                    Some(tree) => tree.link(single),
                    None => single,
                })
            }
            (None, Some(tree)) => {
                out.push(tree.key);
                combine(tree.children)
            }
            (None, None) => None,
        };
    }
    out
}
