//! Does not mend the node that a rotation lowers.
// score: 6

use std::cmp::Ordering;

type Tree<T> = Option<Box<Node<T>>>;

struct Node<T> {
    item: T,
    size: usize,
    height: usize,
    children: [Tree<T>; 2],
}

pub struct OrderedSet<T: Ord> {
    root: Tree<T>,
}

fn size<T>(tree: &Tree<T>) -> usize {
    tree.as_ref().map_or(0, |node| node.size)
}

fn height<T>(tree: &Tree<T>) -> usize {
    tree.as_ref().map_or(0, |node| node.height)
}

fn mend<T>(node: &mut Node<T>) {
    node.size = 1 + size(&node.children[0]) + size(&node.children[1]);
    node.height = 1 + height(&node.children[0]).max(height(&node.children[1]));
}

/// The child on `side` takes the node's place.
fn lift<T>(node: &mut Box<Node<T>>, side: usize) {
    let mut other = node.children[side].take().unwrap();
    node.children[side] = other.children[1 - side].take();
    node.height = 1 + height(&node.children[0]).max(height(&node.children[1]));
    std::mem::swap(node, &mut other);
    node.children[1 - side] = Some(other);
    mend(node);
}

fn insert<T: Ord>(tree: &mut Tree<T>, item: T) -> bool {
    let Some(node) = tree else {
        *tree = Some(Box::new(Node { item, size: 1, height: 1, children: [None, None] }));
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
    if height(&node.children[side]) > height(&node.children[1 - side]) + 1 {
        let child = node.children[side].as_mut().unwrap();
        if height(&child.children[1 - side]) > height(&child.children[side]) {
            lift(child, 1 - side);
        }
        lift(node, side);
    }
    true
}

impl<T: Ord> OrderedSet<T> {
    pub fn new() -> Self {
        Self { root: None }
    }

    pub fn insert(&mut self, item: T) -> bool {
        insert(&mut self.root, item)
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
