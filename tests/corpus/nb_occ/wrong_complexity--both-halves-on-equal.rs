// Recurses on both sides of an equal middle: linear when all elements are equal.
use std::cmp::Ordering;

pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    let (left, rest) = sorted.split_at(sorted.len() / 2);
    let Some((middle, right)) = rest.split_first() else {
        return 0;
    };
    match middle.cmp(value) {
        Ordering::Less => nb_occ(right, value),
        Ordering::Greater => nb_occ(left, value),
        Ordering::Equal => nb_occ(left, value) + 1 + nb_occ(right, value),
    }
}
