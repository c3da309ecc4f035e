//! Walks the list to tell its length.

use std::cell::RefCell;
use std::rc::Rc;

type Link<T> = Option<Rc<RefCell<Node<T>>>>;

struct Node<T> {
    item: Option<T>,
    next: Link<T>,
}

pub struct Queue<T> {
    head: Link<T>,
    tail: Link<T>,
}

impl<T> Queue<T> {
    pub fn new() -> Self {
        Self { head: None, tail: None }
    }

    pub fn push(&mut self, item: T) {
        let node = Rc::new(RefCell::new(Node { item: Some(item), next: None }));
        match self.tail.replace(node.clone()) {
            Some(last) => last.borrow_mut().next = Some(node),
            None => self.head = Some(node),
        }
    }

    pub fn pop(&mut self) -> Option<T> {
        let first = self.head.take()?;
        let mut first = first.borrow_mut();
        self.head = first.next.take();
        if self.head.is_none() {
            self.tail = None;
        }
        first.item.take()
    }

    pub fn len(&self) -> usize {
        std::iter::successors(self.head.clone(), |node| node.borrow().next.clone()).count()
    }
}
