// A treap built by split and join, with priorities from RandomState: expected O(log n) each.
use std::collections::hash_map::RandomState;
use std::hash::BuildHasher;

type Treap<T> = Option<Box<Node<T>>>;

struct Node<T> {
    key: T,
    priority: u64,
    left: Treap<T>,
    right: Treap<T>,
}

fn split<T: Ord>(tree: Treap<T>, key: &T) -> (Treap<T>, Treap<T>) {
    let Some(mut node) = tree else { return (None, None) };
    if node.key < *key {
        let (low, high) = split(node.right.take(), key);
        node.right = low;
        (Some(node), high)
    } else {
        let (low, high) = split(node.left.take(), key);
        node.left = high;
        (low, Some(node))
    }
}

fn join<T>(low: Treap<T>, high: Treap<T>) -> Treap<T> {
    match (low, high) {
        (Some(mut a), Some(mut b)) => {
            if a.priority > b.priority {
                a.right = join(a.right.take(), Some(b));
                Some(a)
            } else {
                b.left = join(Some(a), b.left.take());
                Some(b)
            }
        }
        (a, b) => a.or(b),
    }
}

pub fn balanced_tree<T: Ord + Clone>(ops: &[(bool, T)]) -> Vec<bool> {
    let random = RandomState::new();
    let mut root: Treap<T> = None;
    let mut out = Vec::new();
    for (i, (insert, key)) in ops.iter().enumerate() {
        let mut at = root.as_deref();
        while let Some(node) = at.filter(|node| node.key != *key) {
            at = if *key < node.key { node.left.as_deref() } else { node.right.as_deref() };
        }
        let present = at.is_some();
        if !insert {
            out.push(present);
        } else if !present {
            let (low, high) = split(root, key);
            let node = Node { key: key.clone(), priority: random.hash_one(i), left: None, right: None };
            root = join(join(low, Some(Box::new(node))), high);
        }
    }
    out
}
