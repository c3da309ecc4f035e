//! When two answers count as the same.

use std::cmp::Ordering;

use crate::course::spec::Compare;
use crate::course::value::{Type, Value};
use crate::run::wire;

/// The form that all equal answers share. `None` if the answer is too large to read.
pub fn canonical(answer: Vec<u8>, ty: &Type, compare: Compare) -> Option<Vec<u8>> {
    if matches!(compare, Compare::Exact | Compare::Stable) {
        return Some(answer);
    }
    let mut value = wire::decode(&answer, ty)?;
    normalise(&mut value, ty, compare);
    Some(wire::encode(&value, ty))
}

pub fn normalise(value: &mut Value, ty: &Type, compare: Compare) {
    match (value, ty, compare) {
        (Value::List(items), Type::List(_), Compare::AnyOrder) => {
            items.sort_by(|a, b| a.partial_cmp(b).unwrap_or(Ordering::Equal))
        }
        (Value::List(items), Type::List(item), Compare::IgnoreHighZeros)
            if matches!(**item, Type::Int(_) | Type::Element(_)) =>
        {
            items.truncate(items.iter().rposition(|item| *item != Value::Int(0)).map_or(0, |last| last + 1));
        }
        (Value::List(items), ..) => {
            items.iter_mut().enumerate().for_each(|(index, item)| normalise(item, ty.child(index), compare))
        }
        (Value::Option(Some(inner)), ..) => normalise(inner, ty.child(0), compare),
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::course::signature::Signature;

    fn same(compare: Compare, left: [&[i128]; 2], right: [&[i128]; 2]) -> bool {
        let ty = Signature::parse("fn f(n: u8) -> (Vec<i8>, Vec<i8>)").unwrap().answer();
        let form = |pair: [&[i128]; 2]| {
            let lists = pair.map(|list| Value::List(list.iter().copied().map(Value::Int).collect()));
            canonical(wire::encode(&Value::List(lists.into()), &ty), &ty, compare).unwrap()
        };
        form(left) == form(right)
    }

    #[test]
    fn only_the_stated_differences_are_ignored() {
        assert!(same(Compare::IgnoreHighZeros, [&[0, 1, 0], &[0]], [&[0, 1], &[]]));
        assert!(!same(Compare::IgnoreHighZeros, [&[0, 1], &[]], [&[1], &[]]));
        assert!(!same(Compare::Exact, [&[1, 0], &[]], [&[1], &[]]));
        assert!(same(Compare::AnyOrder, [&[2, 1], &[3]], [&[1, 2], &[3]]));
        assert!(!same(Compare::AnyOrder, [&[1], &[3]], [&[3], &[1]]));
    }
}
