//! Shrinking a value of a recursive type: a subtree takes the place of its parent.

use super::Shrinker;
use crate::course::value::{Type, Value, deeper};

/// Only the first so many nodes are looked at in a round. A tree that is still larger fails by its size.
const PLACES: usize = 64;

impl Shrinker<'_> {
    pub(super) fn hoist(&mut self) -> Option<()> {
        let (ty, mut place) = (self.ty, 0);
        'places: while let Some(path) = places(&self.best).into_iter().nth(place) {
            let (tree, ty) =
                path.iter().fold((&self.best, ty), |(value, ty), &at| (&value.parts()[at], ty.part(value, at)));
            for smaller in replacements(tree, ty) {
                if self.attempt(|input| *path.iter().fold(input, |value, &at| &mut value.parts_mut()[at]) = smaller)? {
                    continue 'places;
                }
            }
            place += 1;
        }
        Some(())
    }
}

fn is_tree(value: &Value) -> bool {
    match value {
        Value::Node(node) => node.tag.is_recursive,
        Value::Option(Some(inner)) => is_tree(inner),
        _ => false,
    }
}

/// The ways to the first trees, each before its subtrees.
fn places(input: &Value) -> Vec<Vec<usize>> {
    fn collect(value: &Value, path: &mut Vec<usize>, found: &mut Vec<Vec<usize>>) {
        found.extend(is_tree(value).then(|| path.clone()));
        for (index, part) in value.parts().iter().enumerate() {
            if found.len() >= PLACES {
                return;
            }
            path.push(index);
            collect(part, path, found);
            path.pop();
        }
    }
    let mut found = Vec::new();
    collect(input, &mut Vec::new(), &mut found);
    found
}

/// Subtrees of the same type, smallest first: a leaf, those of a half, three quarters and so on of
/// its size, and its own children.
fn replacements(tree: &Value, ty: &Type) -> Vec<Value> {
    let mut found = Vec::new();
    let whole = subtrees(tree, ty, ty, 0, &mut found);
    found.pop();
    found.sort_by_key(|subtree| subtree.size);
    let wanted = std::iter::successors(Some(whole), |gap| Some(gap / 2).filter(|gap| *gap > 0)).map(|gap| whole - gap);
    let mut chosen: Vec<usize> = wanted.map(|size| found.partition_point(|subtree| subtree.size < size)).collect();
    chosen.extend((0..found.len()).filter(|&index| found[index].depth == 1).take(PLACES));
    chosen.sort_unstable();
    chosen.dedup();
    let none = matches!(tree, Value::Option(_)).then_some(Value::Option(None));
    none.into_iter().chain(chosen.into_iter().filter_map(|index| Some(found.get(index)?.value.clone()))).collect()
}

struct Subtree<'a> {
    value: &'a Value,
    size: usize,
    depth: usize,
}

/// Lists the values of the type `wanted`, each after its own, and gives the number of nodes.
fn subtrees<'a>(value: &'a Value, ty: &Type, wanted: &Type, depth: usize, found: &mut Vec<Subtree<'a>>) -> usize {
    let is_wanted = is_tree(value) && is_alike(ty, wanted);
    let below = depth + usize::from(is_wanted);
    let inside = |(index, part)| subtrees(part, ty.part(value, index), wanted, below, found);
    let size = usize::from(matches!(value, Value::Node(_)))
        + deeper(|| value.parts().iter().enumerate().map(inside).sum::<usize>());
    found.extend(is_wanted.then_some(Subtree { value, size, depth }));
    size
}

/// Whether they are the same but for boxes and references.
fn is_alike(one: &Type, other: &Type) -> bool {
    match (one.bare(), other.bare()) {
        (Type::Option(one), Type::Option(other)) => is_alike(one, other),
        (one, other) => one == other,
    }
}
