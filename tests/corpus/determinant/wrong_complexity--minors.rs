// Expands along the first row: more than n! operations.
use crate::ring::Field;

pub fn determinant<T: Field>(m: &[Vec<T>]) -> T {
    if m.is_empty() {
        return T::one();
    }
    let mut total = T::zero();
    for j in 0..m.len() {
        let minor: Vec<Vec<T>> = m[1..].iter().map(|row| [&row[..j], &row[j + 1..]].concat()).collect();
        let term = m[0][j] * determinant(&minor);
        total += if j % 2 == 0 { term } else { -term };
    }
    total
}
