//! `nest`, which makes a value of a recursive type.

use super::eval::MOST_ITEMS;
use super::{Expr, Rng, Scope};
use crate::course::value::Value;

/// How many of the joins below a join go to its left.
type Split = fn(usize, &mut Rng) -> usize;

const SHAPES: [(&str, Split); 4] = [
    ("balanced", |below, _| below / 2),
    ("left", |below, _| below),
    ("right", |_, _| 0),
    ("random", |below, rng| rng.index(below + 1)),
];

enum Task {
    /// A tree of so many joins, whose first leaf and first join have the index `first`.
    Grow {
        joins: usize,
        first: usize,
    },
    Join {
        index: usize,
    },
}

impl<'a> Scope<'a> {
    /// A binary tree. Leaves and joins are each numbered from left to right.
    pub(super) fn nest(
        &mut self,
        joins: &'a Expr,
        shape: &'a Expr,
        leaf: &'a Expr,
        join: &'a Expr,
    ) -> Result<Value, String> {
        let (joins, shape) = (self.length(joins)?, self.eval(shape)?);
        let Some((_, split)) = SHAPES.iter().find(|(name, _)| matches!(&shape, Value::Text(text) if text == name))
        else {
            return Err(format!("{shape} is not a shape: use 'balanced', 'left', 'right' or 'random'"));
        };
        let (mut tasks, mut made) = (vec![Task::Grow { joins, first: 0 }], Vec::new());
        while let Some(task) = tasks.pop() {
            match task {
                Task::Grow { joins: 0, first } => made.push(self.apply(leaf, Value::Int(first as i128))?),
                Task::Grow { joins, first } => {
                    let left = split(joins - 1, &mut self.rng);
                    tasks.push(Task::Join { index: first + left });
                    tasks.push(Task::Grow { joins: joins - 1 - left, first: first + left + 1 });
                    tasks.push(Task::Grow { joins: left, first });
                }
                Task::Join { index } => {
                    let sides = made.split_off(made.len() - 2);
                    let node = self.apply_to_all(join, sides.into_iter().chain([Value::Int(index as i128)]))?;
                    // Only a node guards the stack when a deep value is walked.
                    if !matches!((&node, node.parts()), (Value::Node(_), _) | (Value::Option(_), [] | [Value::Node(_)]))
                    {
                        return Err(format!("`nest` must join into a struct or an enum, not into {node}"));
                    }
                    made.push(node);
                }
            }
        }
        let tree = made.swap_remove(0);
        // A side that is used twice costs nothing to make, but doubles the input.
        self.charge(tree.walk().take(MOST_ITEMS + 1).count()).map(|()| tree)
    }
}
