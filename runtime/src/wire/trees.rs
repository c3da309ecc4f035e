//! Values of recursive types, read and written without recursion. The harness handles one node.

use std::any::Any;

use super::{Io, Wire};

/// Dropping so few nodes fits the smallest stack that a spec can set.
const SHALLOW: usize = 1000;

impl Io {
    pub fn read_tree<T: Any>(&mut self, read_node: fn(&mut Self) -> Box<dyn Any>) -> T {
        self.read_nodes(read_node);
        let tree = self.held();
        self.pile = Vec::new();
        tree
    }

    fn read_nodes(&mut self, read_node: fn(&mut Self) -> Box<dyn Any>) {
        let count = usize::read(self);
        self.most_nodes = self.most_nodes.max(count);
        for _ in 0..count {
            let node = read_node(self);
            self.pile.push(node);
        }
    }

    /// The next of the nodes that the one being read holds.
    pub fn held<T: Any>(&mut self) -> T {
        *self.pile.pop().and_then(|node| node.downcast().ok()).expect("the grader sent a node of this type")
    }

    /// `write_node` lists the nodes that its own holds, in place of writing them.
    pub fn write_tree<'a>(&mut self, root: &'a dyn Any, write_node: fn(&'a dyn Any, &mut Self, &mut Vec<&'a dyn Any>)) {
        let before = std::mem::take(&mut self.output);
        let (mut waiting, mut held, mut starts) = (vec![root], Vec::new(), Vec::new());
        while let Some(node) = waiting.pop() {
            starts.push(self.output.len());
            write_node(node, self, &mut held);
            waiting.extend(held.drain(..).rev());
        }
        let mut nodes = std::mem::replace(&mut self.output, before);
        self.most_nodes = self.most_nodes.max(starts.len());
        starts.len().write(self);
        starts.into_iter().rev().for_each(|start| self.output.extend(nodes.drain(start..)));
    }

    /// Drops a value, unless that could overflow the stack. The leak then ends the process.
    pub fn discard<T>(&self, value: T) {
        if self.most_nodes > SHALLOW {
            std::mem::forget(value);
        }
    }
}
