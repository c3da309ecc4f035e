//! Shrinking inputs whose `usize` numbers point at one another, as the vertices of a graph do.

use std::collections::BTreeSet;

use super::{STRETCHES, Shrinker, each_value, has_any_length};
use crate::course::value::{Integer, Type, Value};

const INDEX: Type = Type::Int(Integer::USIZE);

impl Shrinker<'_> {
    /// Merges a vertex into the one before it and renumbers those after, so what was connected stays so.
    pub(super) fn drop_vertices(&mut self) -> Option<()> {
        let ty = self.ty;
        if !ty.holds(|ty| matches!(ty, Type::List(item) if item.holds(|ty| *ty == INDEX))) {
            return Some(());
        }
        let mut used = BTreeSet::new();
        each_index(&mut self.best, ty, &mut |index| {
            used.extend(usize::try_from(*index).ok().filter(|index| *index > 0))
        });
        for vertex in used.into_iter().rev().take(2 * STRETCHES) {
            self.attempt(|input| {
                input.for_each_part(ty, |argument, ty| match argument {
                    Value::List(rows) if is_adjacency(ty) && vertex < rows.len() => {
                        let merged = [rows[vertex - 1].items(), rows[vertex].items()].concat();
                        rows.splice(vertex - 1..=vertex, [Value::List(merged)]);
                    }
                    _ => {}
                });
                each_index(input, ty, &mut |index| *index -= i128::from(*index >= vertex as i128));
            })?;
        }
        Some(())
    }

    /// Takes single items out of lists whose rows differ in length, and so are no matrix.
    pub(super) fn prune(&mut self) -> Option<()> {
        for argument in 0..self.best.items().len() {
            let lengths: Vec<usize> = self.best.items()[argument].items().iter().map(|row| row.items().len()).collect();
            let (ty, is_ragged) = (self.ty.child(argument), lengths.windows(2).any(|pair| pair[0] != pair[1]));
            if !(is_ragged && has_any_length(ty) && has_any_length(ty.child(0))) {
                continue;
            }
            let items =
                lengths.into_iter().enumerate().flat_map(|(row, length)| (0..length).rev().map(move |at| (row, at)));
            for (row, at) in items.take(4 * STRETCHES) {
                self.attempt(|input| super::remove(&mut input.parts_mut()[argument].parts_mut()[row], at..at + 1))?;
            }
        }
        Some(())
    }
}

fn is_adjacency(ty: &Type) -> bool {
    let row = ty.child(0);
    has_any_length(ty) && has_any_length(row) && row.holds(|ty| *ty == INDEX)
}

fn each_index(input: &mut Value, ty: &Type, visit: &mut dyn FnMut(&mut i128)) {
    each_value(input, ty, &mut |value, ty| match value {
        Value::Int(index) if *ty.bare() == INDEX => visit(index),
        _ => {}
    });
}
