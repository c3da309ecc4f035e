//! A treap, with a fixed seed.

use std::cmp::Ordering;

type Tree<T> = Option<Box<Node<T>>>;

struct Node<T> {
    item: T,
    size: usize,
    priority: u64,
    children: [Tree<T>; 2],
}

pub struct OrderedSet<T: Ord> {
    root: Tree<T>,
    seed: u64,
}

fn size<T>(tree: &Tree<T>) -> usize {
    tree.as_ref().map_or(0, |node| node.size)
}

fn mend<T>(node: &mut Node<T>) {
    node.size = 1 + size(&node.children[0]) + size(&node.children[1]);
}

/// The child on `side` takes the node's place.
fn lift<T>(node: &mut Box<Node<T>>, side: usize) {
    let mut other = node.children[side].take().unwrap();
    node.children[side] = other.children[1 - side].take();
    mend(node);
    std::mem::swap(node, &mut other);
    node.children[1 - side] = Some(other);
    mend(node);
}

fn insert<T: Ord>(tree: &mut Tree<T>, item: T, priority: u64) -> bool {
    let Some(node) = tree else {
        *tree = Some(Box::new(Node { item, size: 1, priority, children: [None, None] }));
        return true;
    };
    let side = match item.cmp(&node.item) {
        Ordering::Equal => return false,
        order => usize::from(order.is_gt()),
    };
    if !insert(&mut node.children[side], item, priority) {
        return false;
    }
    mend(node);
    if node.children[side].as_ref().is_some_and(|child| child.priority > node.priority) {
        lift(node, side);
    }
    true
}

impl<T: Ord> OrderedSet<T> {
    pub fn new() -> Self {
        Self { root: None, seed: 0x2545_f491_4f6c_dd1d }
    }

    pub fn insert(&mut self, item: T) -> bool {
        self.seed ^= self.seed << 13;
        self.seed ^= self.seed >> 7;
        self.seed ^= self.seed << 17;
        insert(&mut self.root, item, self.seed)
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
