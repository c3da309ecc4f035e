// Copies a whole matrix to fetch each row: rows times entries.
use crate::ring::Ring;

fn row<T: Ring>(mut m: Vec<Vec<T>>, i: usize) -> Vec<T> {
    m.swap_remove(i)
}

pub fn matrix_add<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let mut sum = vec![];
    for i in 0..a.len() {
        let mut line = row(a.to_vec(), i);
        let other = row(b.to_vec(), i);
        for j in 0..line.len() {
            line[j] += other[j];
        }
        sum.push(line);
    }
    sum
}
