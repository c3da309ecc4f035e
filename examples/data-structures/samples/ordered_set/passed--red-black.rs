//! A left-leaning red-black tree.

use std::cmp::Ordering;

type Tree<T> = Option<Box<Node<T>>>;

struct Node<T> {
    item: T,
    size: usize,
    is_red: bool,
    children: [Tree<T>; 2],
}

pub struct OrderedSet<T: Ord> {
    root: Tree<T>,
}

fn size<T>(tree: &Tree<T>) -> usize {
    tree.as_ref().map_or(0, |node| node.size)
}

fn is_red<T>(tree: &Tree<T>) -> bool {
    tree.as_ref().is_some_and(|node| node.is_red)
}

fn mend<T>(node: &mut Node<T>) {
    node.size = 1 + size(&node.children[0]) + size(&node.children[1]);
}

/// The child on `side` takes the node's place.
fn lift<T>(node: &mut Box<Node<T>>, side: usize) {
    let mut other = node.children[side].take().unwrap();
    node.children[side] = other.children[1 - side].take();
    mend(node);
    other.is_red = std::mem::replace(&mut node.is_red, true);
    std::mem::swap(node, &mut other);
    node.children[1 - side] = Some(other);
    mend(node);
}

fn insert<T: Ord>(tree: &mut Tree<T>, item: T) -> bool {
    let Some(node) = tree else {
        *tree = Some(Box::new(Node { item, size: 1, is_red: true, children: [None, None] }));
        return true;
    };
    let side = match item.cmp(&node.item) {
        Ordering::Equal => return false,
        order => usize::from(order.is_gt()),
    };
    if !insert(&mut node.children[side], item) {
        return false;
    }
    mend(node);
    if is_red(&node.children[1]) && !is_red(&node.children[0]) {
        lift(node, 1);
    }
    if node.children[0].as_ref().is_some_and(|left| left.is_red && is_red(&left.children[0])) {
        lift(node, 0);
    }
    if node.children.iter().all(is_red) {
        node.is_red = true;
        node.children.iter_mut().flatten().for_each(|child| child.is_red = false);
    }
    true
}

impl<T: Ord> OrderedSet<T> {
    pub fn new() -> Self {
        Self { root: None }
    }

    pub fn insert(&mut self, item: T) -> bool {
        let is_new = insert(&mut self.root, item);
        self.root.as_mut().unwrap().is_red = false;
        is_new
    }

    pub fn contains(&self, item: &T) -> bool {
        let mut at = &self.root;
        while let Some(node) = at {
            match item.cmp(&node.item) {
                Ordering::Equal => return true,
                order => at = &node.children[usize::from(order.is_gt())],
            }
        }
        false
    }

    pub fn rank(&self, item: &T) -> usize {
        let (mut at, mut smaller) = (&self.root, 0);
        while let Some(node) = at {
            if node.item < *item {
                smaller += size(&node.children[0]) + 1;
                at = &node.children[1];
            } else {
                at = &node.children[0];
            }
        }
        smaller
    }
}
