//! Rebuilds any subtree that has become lopsided.

use std::cmp::Ordering;

type Tree<T> = Option<Box<Node<T>>>;

struct Node<T> {
    item: T,
    size: usize,
    children: [Tree<T>; 2],
}

pub struct OrderedSet<T: Ord> {
    root: Tree<T>,
}

fn size<T>(tree: &Tree<T>) -> usize {
    tree.as_ref().map_or(0, |node| node.size)
}

fn flatten<T>(tree: Tree<T>, items: &mut Vec<T>) {
    if let Some(node) = tree {
        let Node { item, children: [left, right], .. } = *node;
        flatten(left, items);
        items.push(item);
        flatten(right, items);
    }
}

fn build<T>(items: &mut impl Iterator<Item = T>, size: usize) -> Tree<T> {
    if size == 0 {
        return None;
    }
    let left = build(items, size / 2);
    let item = items.next()?;
    Some(Box::new(Node { item, size, children: [left, build(items, size - size / 2 - 1)] }))
}

fn insert<T: Ord>(tree: &mut Tree<T>, item: T) -> bool {
    let Some(node) = tree else {
        *tree = Some(Box::new(Node { item, size: 1, children: [None, None] }));
        return true;
    };
    let side = match item.cmp(&node.item) {
        Ordering::Equal => return false,
        order => usize::from(order.is_gt()),
    };
    if !insert(&mut node.children[side], item) {
        return false;
    }
    node.size += 1;
    if 10 * size(&node.children[side]) > 7 * node.size {
        let mut items = Vec::new();
        flatten(tree.take(), &mut items);
        let size = items.len();
        *tree = build(&mut items.into_iter(), size);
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
