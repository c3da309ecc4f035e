// An AVL tree of boxed nodes that store their heights.
use std::cmp::Ordering;

type Link<T> = Option<Box<Node<T>>>;

struct Node<T> {
    key: T,
    height: i32,
    child: [Link<T>; 2],
}

fn height<T>(link: &Link<T>) -> i32 {
    link.as_ref().map_or(0, |n| n.height)
}

fn update<T>(node: &mut Node<T>) {
    node.height = 1 + height(&node.child[0]).max(height(&node.child[1]));
}

fn lift<T>(mut node: Box<Node<T>>, side: usize) -> Box<Node<T>> {
    let mut top = node.child[side].take().unwrap();
    node.child[side] = top.child[1 - side].take();
    update(&mut node);
    top.child[1 - side] = Some(node);
    update(&mut top);
    top
}

fn insert<T: Ord>(link: Link<T>, key: T) -> Box<Node<T>> {
    let Some(mut node) = link else {
        return Box::new(Node { key, height: 1, child: [None, None] });
    };
    let side = match key.cmp(&node.key) {
        Ordering::Less => 0,
        Ordering::Greater => 1,
        Ordering::Equal => return node,
    };
    let mut below = insert(node.child[side].take(), key);
    let heavy = below.height > height(&node.child[1 - side]) + 1;
    if heavy && height(&below.child[1 - side]) > height(&below.child[side]) {
        below = lift(below, 1 - side);
    }
    node.child[side] = Some(below);
    update(&mut node);
    if heavy {
        lift(node, side)
    } else {
        node
    }
}

fn contains<T: Ord>(mut link: &Link<T>, key: &T) -> bool {
    while let Some(node) = link {
        if *key == node.key {
            return true;
        }
        link = &node.child[usize::from(*key > node.key)];
    }
    false
}

pub fn balanced_tree<T: Ord + Clone>(ops: &[(bool, T)]) -> Vec<bool> {
    let mut root = None;
    let mut answers = Vec::new();
    for (is_insert, key) in ops {
        if *is_insert {
            root = Some(insert(root, key.clone()));
        } else {
            answers.push(contains(&root, key));
        }
    }
    answers
}
