//! A leftist heap.

type Tree<T> = Option<Box<Node<T>>>;

struct Node<T> {
    item: T,
    spine: usize,
    left: Tree<T>,
    right: Tree<T>,
}

pub struct Heap<T: Ord> {
    root: Tree<T>,
    len: usize,
}

fn spine<T>(tree: &Tree<T>) -> usize {
    tree.as_ref().map_or(0, |node| node.spine)
}

fn merge<T: Ord>(a: Tree<T>, b: Tree<T>) -> Tree<T> {
    let (a, b) = match (a, b) {
        (Some(a), Some(b)) => (a, b),
        (a, b) => return a.or(b),
    };
    let (mut top, other) = if a.item <= b.item { (a, b) } else { (b, a) };
    top.right = merge(top.right.take(), Some(other));
    if spine(&top.left) < spine(&top.right) {
        std::mem::swap(&mut top.left, &mut top.right);
    }
    top.spine = spine(&top.right) + 1;
    Some(top)
}

impl<T: Ord> Heap<T> {
    pub fn new() -> Self {
        Self { root: None, len: 0 }
    }

    pub fn push(&mut self, item: T) {
        let node = Node { item, spine: 1, left: None, right: None };
        self.root = merge(self.root.take(), Some(Box::new(node)));
        self.len += 1;
    }

    pub fn pop(&mut self) -> Option<T> {
        let top = self.root.take()?;
        self.root = merge(top.left, top.right);
        self.len -= 1;
        Some(top.item)
    }

    pub fn peek(&self) -> Option<&T> {
        self.root.as_ref().map(|node| &node.item)
    }

    pub fn len(&self) -> usize {
        self.len
    }
}
