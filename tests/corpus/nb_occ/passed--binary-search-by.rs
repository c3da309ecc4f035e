// std's binary_search_by, with comparators that never answer Equal.
use std::cmp::Ordering::{Greater, Less};

pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    let edge = |tie| {
        sorted
            .binary_search_by(|x| x.cmp(value).then(tie))
            .unwrap_err()
    };
    edge(Less) - edge(Greater)
}
