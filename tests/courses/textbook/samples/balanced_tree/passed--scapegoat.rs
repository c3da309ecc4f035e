// A scapegoat tree: after too deep an insertion, the lowest lopsided ancestor is rebuilt. Amortised O(log n).
type Link<T> = Option<Box<Node<T>>>;

struct Node<T> {
    key: T,
    size: usize,
    left: Link<T>,
    right: Link<T>,
}

fn size<T>(link: &Link<T>) -> usize {
    link.as_ref().map_or(0, |node| node.size)
}

fn flatten<T>(link: Link<T>, keys: &mut Vec<T>) {
    if let Some(node) = link {
        flatten(node.left, keys);
        keys.push(node.key);
        flatten(node.right, keys);
    }
}

fn build<T: Clone>(keys: &[T]) -> Link<T> {
    let mid = keys.len() / 2;
    let key = keys.get(mid)?.clone();
    Some(Box::new(Node { key, size: keys.len(), left: build(&keys[..mid]), right: build(&keys[mid + 1..]) }))
}

/// Returns whether a scapegoat is still wanted.
fn insert<T: Ord + Clone>(link: &mut Link<T>, key: &T, room: i32) -> bool {
    let Some(node) = link else {
        *link = build(std::slice::from_ref(key));
        return room < 0;
    };
    node.size += 1;
    let child = if *key < node.key { &mut node.left } else { &mut node.right };
    let too_deep = insert(child, key, room - 1);
    if too_deep && 3 * size(child) > 2 * node.size {
        let mut keys = Vec::new();
        flatten(link.take(), &mut keys);
        *link = build(&keys);
        return false;
    }
    too_deep
}

fn contains<T: Ord>(link: &Link<T>, key: &T) -> bool {
    match link {
        None => false,
        Some(node) if *key < node.key => contains(&node.left, key),
        Some(node) => *key == node.key || contains(&node.right, key),
    }
}

pub fn balanced_tree<T: Ord + Clone>(ops: &[(bool, T)]) -> Vec<bool> {
    let mut root = None;
    let mut out = Vec::new();
    for (add, key) in ops {
        let found = contains(&root, key);
        if !add {
            out.push(found);
        } else if !found {
            let room = ((size(&root) + 1) as f64).log(1.5) as i32;
            insert(&mut root, key, room);
        }
    }
    out
}
