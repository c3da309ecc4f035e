// A leftist heap of boxed nodes.
type Link<T> = Option<Box<Node<T>>>;

struct Node<T> {
    key: T,
    rank: u32,
    left: Link<T>,
    right: Link<T>,
}

fn rank<T>(link: &Link<T>) -> u32 {
    link.as_ref().map_or(0, |node| node.rank)
}

fn meld<T: Ord>(a: Link<T>, b: Link<T>) -> Link<T> {
    match (a, b) {
        (None, h) | (h, None) => h,
        (Some(a), Some(b)) => {
            let (mut top, other) = if a.key <= b.key { (a, b) } else { (b, a) };
            top.right = meld(top.right.take(), Some(other));
            if rank(&top.left) < rank(&top.right) {
                std::mem::swap(&mut top.left, &mut top.right);
            }
            top.rank = rank(&top.right) + 1;
            Some(top)
        }
    }
}

pub fn heap<T: Ord + Clone>(ops: &[Option<T>]) -> Vec<T> {
    let mut root: Link<T> = None;
    let mut out = Vec::new();
    for op in ops.iter().cloned() {
        if let Some(key) = op {
            root = meld(root, Some(Box::new(Node { key, rank: 1, left: None, right: None })));
        } else if let Some(node) = root.take() {
            out.push(node.key);
            root = meld(node.left, node.right);
        }
    }
    out
}
