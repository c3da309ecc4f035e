// A left-leaning red-black tree.
use std::cmp::Ordering::*;

struct Node<T> {
    key: T,
    red: bool,
    left: Option<Box<Node<T>>>,
    right: Option<Box<Node<T>>>,
}

fn is_red<T>(node: &Option<Box<Node<T>>>) -> bool {
    matches!(node, Some(n) if n.red)
}

macro_rules! rotate {
    ($h:ident, $from:ident, $to:ident) => {{
        let mut x = $h.$from.take().unwrap();
        $h.$from = x.$to.take();
        x.red = $h.red;
        $h.red = true;
        x.$to = Some($h);
        x
    }};
}

fn put<T: Ord + Clone>(node: Option<Box<Node<T>>>, key: &T) -> Box<Node<T>> {
    let mut h = match node {
        Some(h) => h,
        None => return Box::new(Node { key: key.clone(), red: true, left: None, right: None }),
    };
    match key.cmp(&h.key) {
        Less => h.left = Some(put(h.left.take(), key)),
        Greater => h.right = Some(put(h.right.take(), key)),
        Equal => {}
    }
    if is_red(&h.right) && !is_red(&h.left) {
        h = rotate!(h, right, left);
    }
    if is_red(&h.left) && is_red(&h.left.as_ref().unwrap().left) {
        h = rotate!(h, left, right);
    }
    if is_red(&h.left) && is_red(&h.right) {
        h.red = true;
        h.left.as_mut().unwrap().red = false;
        h.right.as_mut().unwrap().red = false;
    }
    h
}

fn has<T: Ord>(node: &Option<Box<Node<T>>>, key: &T) -> bool {
    node.as_ref().is_some_and(|n| match key.cmp(&n.key) {
        Less => has(&n.left, key),
        Greater => has(&n.right, key),
        Equal => true,
    })
}

pub fn balanced_tree<T: Ord + Clone>(ops: &[(bool, T)]) -> Vec<bool> {
    let mut root = None;
    let mut out = vec![];
    for op in ops {
        match op {
            (true, key) => {
                let mut top = put(root, key);
                top.red = false;
                root = Some(top);
            }
            (false, key) => out.push(has(&root, key)),
        }
    }
    out
}
