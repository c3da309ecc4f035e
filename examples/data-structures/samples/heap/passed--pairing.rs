//! A pairing heap, whose pops pay for its pushes.

struct Node<T> {
    item: T,
    children: Vec<Node<T>>,
}

pub struct Heap<T: Ord> {
    root: Option<Node<T>>,
    len: usize,
}

fn link<T: Ord>(a: Node<T>, b: Option<Node<T>>) -> Node<T> {
    let Some(b) = b else { return a };
    let (mut top, other) = if a.item <= b.item { (a, b) } else { (b, a) };
    top.children.push(other);
    top
}

impl<T: Ord> Heap<T> {
    pub fn new() -> Self {
        Self { root: None, len: 0 }
    }

    pub fn push(&mut self, item: T) {
        self.root = Some(link(Node { item, children: Vec::new() }, self.root.take()));
        self.len += 1;
    }

    pub fn pop(&mut self) -> Option<T> {
        let Node { item, mut children } = self.root.take()?;
        let mut pairs = Vec::new();
        while let Some(first) = children.pop() {
            pairs.push(link(first, children.pop()));
        }
        while let Some(pair) = pairs.pop() {
            self.root = Some(link(pair, self.root.take()));
        }
        self.len -= 1;
        Some(item)
    }

    pub fn peek(&self) -> Option<&T> {
        self.root.as_ref().map(|node| &node.item)
    }

    pub fn len(&self) -> usize {
        self.len
    }
}
