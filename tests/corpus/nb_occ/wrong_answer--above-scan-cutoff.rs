// Scans up to 256 elements; above that the middle is dropped when it equals the value.
use std::cmp::Ordering::*;

pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    if sorted.len() <= 256 {
        return sorted.iter().filter(|x| *x == value).count();
    }
    let mid = sorted.len() / 2;
    let (l, r) = (&sorted[..mid], &sorted[mid + 1..]);
    match sorted[mid].cmp(value) {
        Less => nb_occ(r, value),
        Greater => nb_occ(l, value),
        Equal => l.len() - l.partition_point(|x| x < value) + r.partition_point(|x| x == value),
    }
}
