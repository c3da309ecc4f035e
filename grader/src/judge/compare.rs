//! When two answers count as the same.

use std::collections::VecDeque;

use crate::course::Exercise;
use crate::course::spec::Compare;
use crate::course::value::{Float, Holder, Type, Value, deeper};
use crate::run::wire;

/// The form that all equal answers share, but for rounding. `None` if the answer is too large to read.
pub fn canonical(answer: Vec<u8>, ty: &Type, compare: Compare) -> Option<Vec<u8>> {
    if matches!(compare, Compare::Exact | Compare::Stable) && !ty.holds(|ty| ty.is_unordered() || ty.is_float()) {
        return Some(answer);
    }
    let mut value = wire::decode(&answer, ty)?;
    normalise(&mut value, ty, compare);
    Some(wire::encode(&value, ty))
}

pub fn normalise(value: &mut Value, ty: &Type, compare: Compare) {
    let is_map = matches!(ty.collection(), Some(Holder::Map { .. }));
    match (&mut *value, ty.bare(), compare) {
        (Value::List(items), Type::List(item), _) if ty.is_unordered() || compare == Compare::AnyOrder => {
            for entry in items.iter_mut() {
                match entry.parts_mut() {
                    [key, held] if is_map => {
                        normalise(key, item.child(0), Compare::Exact);
                        normalise(held, item.child(1), compare);
                    }
                    _ => normalise(entry, item, Compare::Exact),
                }
            }
            items.sort();
        }
        (Value::List(items), Type::List(item), Compare::IgnoreHighZeros)
            if matches!(**item, Type::Int(_) | Type::Element(_) | Type::Float(_)) && ty.collection().is_none() =>
        {
            let is_zero = |item: &Value| [Value::Int(0), Value::Real(0.0)].contains(item);
            items.truncate(items.iter().rposition(|item| !is_zero(item)).map_or(0, |last| last + 1));
        }
        _ => value.for_each_part(ty, |part, ty| normalise(part, ty, compare)),
    }
}

/// What makes two answers the same, beyond their canonical form.
#[derive(Clone, Copy, Default)]
pub struct Equality {
    pub compare: Compare,
    /// The spec's. Without one, each type of float has its own.
    pub tolerance: Option<f64>,
}

impl Equality {
    pub fn of(exercise: &Exercise) -> Self {
        Self { compare: exercise.compare, tolerance: exercise.tolerance }
    }

    /// Both are in canonical form.
    pub fn accepts(self, expected: &Value, actual: &Value, ty: &Type) -> bool {
        self.first_difference(expected, actual, ty).is_none()
    }

    /// The indices of the parts that lead to it. `None` if there is no difference.
    pub fn first_difference(self, expected: &Value, actual: &Value, ty: &Type) -> Option<Vec<usize>> {
        self.way_back(expected, actual, ty).map(|path| path.into_iter().rev().collect())
    }

    fn way_back(self, expected: &Value, actual: &Value, ty: &Type) -> Option<Vec<usize>> {
        let in_parts = |equality: Self| {
            let (left, right) = (expected.parts(), actual.parts());
            (0..left.len().max(right.len())).find_map(|index| {
                let ty = ty.part(expected, index);
                let mut path = match (left.get(index), right.get(index)) {
                    (Some(a), Some(b)) => equality.way_back(a, b, ty)?,
                    (Some(extra), None) | (None, Some(extra)) if self.is_high_zero(extra, ty) => return None,
                    _ => Vec::new(),
                };
                path.push(index);
                Some(path)
            })
        };
        match (expected, actual, ty.bare()) {
            (Value::List(left), Value::List(right), Type::List(item))
                if self.compare == Compare::AnyOrder && !ty.is_unordered() =>
            {
                let exact = Self { compare: Compare::Exact, ..self };
                in_parts(exact).filter(|_| !(item.holds(Type::is_float) && exact.pairs_up(left, right, item)))
            }
            (Value::List(_), Value::List(_), _) | (Value::Option(Some(_)), Value::Option(Some(_)), _) => in_parts(self),
            (Value::Node(a), Value::Node(b), _) if a.tag.index == b.tag.index => deeper(|| in_parts(self)),
            (Value::Real(a), Value::Real(b), Type::Float(float)) if self.is_close(*a, *b, *float) => None,
            _ if expected == actual => None,
            (Value::Text(left), Value::Text(right), _) => {
                Some(vec![left.chars().zip(right.chars()).take_while(|(a, b)| a == b).count()])
            }
            _ => Some(Vec::new()),
        }
    }

    fn is_high_zero(self, value: &Value, ty: &Type) -> bool {
        self.compare == Compare::IgnoreHighZeros
            && match (value, ty) {
                (Value::Real(number), Type::Float(float)) => self.is_close(0.0, *number, *float),
                _ => *value == Value::Int(0),
            }
    }

    /// Relative to the expected number, and absolute below 1. An infinity is close to nothing.
    fn is_close(self, expected: f64, actual: f64, float: Float) -> bool {
        let allowed = self.tolerance.unwrap_or(float.tolerance()) * expected.abs().max(1.0);
        expected.is_finite() && (expected - actual).abs() <= allowed
    }

    /// Rounding can sort two right lists differently, so each item looks for its match.
    fn pairs_up(self, expected: &[Value], actual: &[Value], item: &Type) -> bool {
        let mut free: VecDeque<&Value> = actual.iter().collect();
        let mut take =
            |wanted| free.iter().position(|given| self.accepts(wanted, given, item)).and_then(|at| free.remove(at));
        expected.len() == actual.len() && expected.iter().all(|wanted| take(wanted).is_some())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::course::signature::{Signature, fixture};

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

    proptest! {
        #![proptest_config(crate::testing::seeded(256))]

        #[test]
        fn lists_are_the_same_just_where_a_plain_model_says_so(lists: [Vec<bool>; 2], cut in 0..5usize) {
            let [a, b] = lists.map(|list| Vec::from_iter(list.into_iter().take(cut).map(i128::from)));
            let places = |list: &[i128]| Vec::from_iter((0..list.len()).filter(|&at| list[at] == 1));
            let is_same = |compare| same(compare, [&a, &[]], [&b, &[]]);
            prop_assert_eq!(is_same(Compare::Exact), a == b);
            prop_assert_eq!(is_same(Compare::IgnoreHighZeros), places(&a) == places(&b));
            prop_assert_eq!(is_same(Compare::AnyOrder), (a.len(), places(&a).len()) == (b.len(), places(&b).len()));
        }
    }

    fn alike(ty: &str, compare: Compare, tolerance: Option<f64>, expected: &str, actual: &str) -> bool {
        let [(expected, ty), (actual, _)] = [expected, actual].map(|text| {
            let (mut value, ty) = fixture::typed(ty, text);
            normalise(&mut value, &ty, compare);
            (value, ty)
        });
        Equality { compare, tolerance }.accepts(&expected, &actual, &ty)
    }

    #[test]
    fn floats_are_alike_within_the_tolerance_only() {
        for (expected, actual, is_alike) in [
            ("0.3", "0.1 + 0.2", true),
            ("0", "-1e-10", true),
            ("0", "1e-8", false),
            ("1e12", "1e12 + 900", true),
            ("1e12", "1e12 + 1100", false),
            ("f64::NAN", "-f64::NAN", true),
            ("f64::NAN", "0", false),
            ("0", "f64::NAN", false),
            ("f64::INFINITY", "f64::INFINITY", true),
            ("f64::INFINITY", "f64::MAX", false),
            ("f64::MAX", "f64::INFINITY", false),
            ("f64::INFINITY", "f64::NEG_INFINITY", false),
        ] {
            assert_eq!(alike("f64", Compare::Exact, None, expected, actual), is_alike, "{expected}, {actual}");
        }
        assert!(alike("f32", Compare::Exact, None, "1", "1.00001"));
        assert!(alike("Point", Compare::Exact, Some(0.1), "Point { x: 1, y: 2 }", "Point { x: 1.05, y: 2 }"));
        assert!(!alike("Result<f64, f64>", Compare::Exact, None, "Ok(1)", "Err(1)"));
        assert!(alike("Vec<f64>", Compare::IgnoreHighZeros, None, "[1]", "[1, 1e-12]"));
        assert!(!alike("Vec<f64>", Compare::Exact, None, "[1]", "[1, 0]"));
    }

    /// So that the reference's is refused as too large, and no right answer fails for being unreadable.
    #[test]
    fn too_many_floats_have_no_canonical_form() {
        let (_, ty) = fixture::typed("Vec<f64>", "[]");
        let mut zeros = Vec::new();
        wire::put(3_000_001, &mut zeros);
        zeros.resize(zeros.len() + 3_000_001, 0);
        assert!(canonical(zeros, &ty, Compare::Exact).is_none());
    }

    #[test]
    fn rounding_does_not_upset_any_order() {
        let pairs = |actual| alike("Vec<(f64, u8)>", Compare::AnyOrder, None, "[(1, 1), (1, 2)]", actual);
        assert!(pairs("[(1 + 1e-12, 1), (1, 2)]"));
        assert!(!pairs("[(1 + 1e-12, 1), (1, 1)]"));
    }

    #[test]
    fn the_order_of_a_set_never_matters_and_that_of_a_key_always_does() {
        let (set, list) = (fixture::typed("Vec<HashSet<u8>>", "[[1, 2]]"), fixture::typed("Vec<Vec<u8>>", "[[2, 1]]"));
        for compare in [Compare::Exact, Compare::AnyOrder, Compare::IgnoreHighZeros] {
            assert_eq!(canonical(wire::encode(&list.0, &list.1), &set.1, compare), Some(wire::encode(&set.0, &set.1)));
        }
        let map = |actual| alike("HashMap<Vec<u8>, Vec<u8>>", Compare::AnyOrder, None, "[([1, 2], [3, 4])]", actual);
        assert!(map("[([1, 2], [4, 3])]") && !map("[([2, 1], [3, 4])]"));
    }
}
