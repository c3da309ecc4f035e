//! Lifts what it finds by single rotations, which is not splaying.

use std::cell::RefCell;
use std::cmp::Ordering;

type Tree<T> = Option<Box<Node<T>>>;

struct Node<T> {
    item: T,
    size: usize,
    children: [Tree<T>; 2],
}

pub struct OrderedSet<T: Ord> {
    root: RefCell<Tree<T>>,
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

/// The side on which the search for `item` goes on, if it does.
fn way<T: Ord>(node: &Node<T>, item: &T) -> Option<usize> {
    let side = match item.cmp(&node.item) {
        Ordering::Equal => return None,
        order => usize::from(order.is_gt()),
    };
    node.children[side].is_some().then_some(side)
}

fn splay<T: Ord>(node: &mut Box<Node<T>>, item: &T) {
    let Some(side) = way(node, item) else { return };
    splay(node.children[side].as_mut().unwrap(), item);
    lift(node, side);
}

impl<T: Ord> OrderedSet<T> {
    pub fn new() -> Self {
        Self { root: RefCell::new(None) }
    }

    pub fn insert(&mut self, item: T) -> bool {
        if self.contains(&item) {
            return false;
        }
        let mut node = Box::new(Node { item, size: 1, children: [None, None] });
        if let Some(mut old) = self.root.take() {
            let side = usize::from(node.item > old.item);
            node.children[side] = old.children[side].take();
            mend(&mut old);
            node.children[1 - side] = Some(old);
        }
        mend(&mut node);
        *self.root.get_mut() = Some(node);
        true
    }

    pub fn contains(&self, item: &T) -> bool {
        self.root.borrow_mut().as_mut().is_some_and(|root| {
            splay(root, item);
            root.item == *item
        })
    }

    pub fn rank(&self, item: &T) -> usize {
        self.root.borrow_mut().as_mut().map_or(0, |root| {
            splay(root, item);
            size(&root.children[0]) + usize::from(root.item < *item)
        })
    }
}
