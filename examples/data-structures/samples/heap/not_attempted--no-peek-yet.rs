//! Only `peek` is still to be written.
// score: 8

const CHILDREN: usize = 2;

pub struct Heap<T: Ord> {
    items: Vec<T>,
}

impl<T: Ord> Heap<T> {
    pub fn new() -> Self {
        Self { items: Vec::new() }
    }

    pub fn push(&mut self, item: T) {
        let mut at = self.items.len();
        self.items.push(item);
        while at > 0 && self.items[at] < self.items[(at - 1) / CHILDREN] {
            self.items.swap(at, (at - 1) / CHILDREN);
            at = (at - 1) / CHILDREN;
        }
    }

    pub fn pop(&mut self) -> Option<T> {
        if self.items.is_empty() {
            return None;
        }
        let top = self.items.swap_remove(0);
        let mut at = 0;
        loop {
            let (mut least, mut child) = (at, CHILDREN * at + 1);
            while child <= CHILDREN * (at + 1) && child < self.items.len() {
                if self.items[child] < self.items[least] {
                    least = child;
                }
                child += 1;
            }
            if least == at {
                return Some(top);
            }
            self.items.swap(at, least);
            at = least;
        }
    }

    pub fn peek(&self) -> Option<&T> {
        todo!()
    }

    pub fn len(&self) -> usize {
        self.items.len()
    }
}
