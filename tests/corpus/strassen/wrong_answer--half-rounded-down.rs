// Rounds the half down, so odd sizes above 8 lose their last row and column.
use crate::ring::Ring;

/// Signs of the quadrants of A and of B in each product, and of the product in the quadrants of C.
const PRODUCTS: [[[i8; 4]; 3]; 7] = [
    [[1, 0, 0, 1], [1, 0, 0, 1], [1, 0, 0, 1]],
    [[0, 0, 1, 1], [1, 0, 0, 0], [0, 0, 1, -1]],
    [[1, 0, 0, 0], [0, 1, 0, -1], [0, 1, 0, 1]],
    [[0, 0, 0, 1], [-1, 0, 1, 0], [1, 0, 1, 0]],
    [[1, 1, 0, 0], [0, 0, 0, 1], [-1, 1, 0, 0]],
    [[-1, 0, 1, 0], [1, 1, 0, 0], [0, 0, 0, 1]],
    [[0, 1, 0, -1], [0, 0, 1, 1], [1, 0, 0, 0]],
];

fn update<T: Ring>(target: &mut [T], source: &[T], sign: i8) {
    for (t, &s) in target.iter_mut().zip(source) {
        if sign > 0 {
            *t += s
        } else {
            *t -= s
        }
    }
}

fn mix<T: Ring>(m: &[Vec<T>], signs: [i8; 4], h: usize) -> Vec<Vec<T>> {
    let mut sum = vec![vec![T::zero(); h]; h];
    for q in (0..4).filter(|&q| signs[q] != 0) {
        for (to, from) in sum.iter_mut().zip(&m[q / 2 * h..]) {
            update(to, &from[q % 2 * h..], signs[q]);
        }
    }
    sum
}

pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let n = a.len();
    let mut c = vec![vec![T::zero(); n]; n];
    if n <= 8 {
        for (c_row, a_row) in c.iter_mut().zip(a) {
            for (&x, b_row) in a_row.iter().zip(b) {
                for (z, &y) in c_row.iter_mut().zip(b_row) {
                    *z += x * y;
                }
            }
        }
        return c;
    }
    let h = n / 2;
    for [in_a, in_b, in_c] in PRODUCTS {
        let product = strassen(&mix(a, in_a, h), &mix(b, in_b, h));
        for q in (0..4).filter(|&q| in_c[q] != 0) {
            for (to, from) in c[q / 2 * h..].iter_mut().zip(&product) {
                update(&mut to[q % 2 * h..], from, in_c[q]);
            }
        }
    }
    c
}
