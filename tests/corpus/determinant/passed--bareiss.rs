// Bareiss's elimination, which rebuilds a smaller matrix at each step.
use crate::ring::Field;

pub fn determinant<T: Field>(m: &[Vec<T>]) -> T {
    let mut rows = m.to_vec();
    let mut previous = T::one();
    let mut negate = false;
    while !rows.is_empty() {
        let index = match rows.iter().position(|r| r[0] != T::zero()) {
            Some(i) => i,
            None => return T::zero(),
        };
        negate ^= index % 2 == 1;
        let top = rows.remove(index);
        rows =
            rows.iter().map(|r| (1..r.len()).map(|j| (top[0] * r[j] - r[0] * top[j]) / previous).collect()).collect();
        previous = top[0];
    }
    if negate {
        -previous
    } else {
        previous
    }
}
