// Table-driven, padding to even at each level, with the plain product strictly below 128.
use crate::ring::Ring;

/// Signs of the quadrants of A and of B in each product, and of the product in the quadrants of C.
const FORMULAS: [[[i8; 4]; 3]; 7] = [
    [[1, 0, 0, 1], [1, 0, 0, 1], [1, 0, 0, 1]],
    [[0, 0, 1, 1], [1, 0, 0, 0], [0, 0, 1, -1]],
    [[1, 0, 0, 0], [0, 1, 0, -1], [0, 1, 0, 1]],
    [[0, 0, 0, 1], [-1, 0, 1, 0], [1, 0, 1, 0]],
    [[1, 1, 0, 0], [0, 0, 0, 1], [-1, 1, 0, 0]],
    [[-1, 0, 1, 0], [1, 1, 0, 0], [0, 0, 0, 1]],
    [[0, 1, 0, -1], [0, 0, 1, 1], [1, 0, 0, 0]],
];

fn add_signed<T: Ring>(target: &mut [T], source: &[T], sign: i8) {
    for (t, &s) in target.iter_mut().zip(source) {
        if sign > 0 {
            *t += s
        } else {
            *t -= s
        }
    }
}

fn operand<T: Ring>(m: &[Vec<T>], signs: [i8; 4], k: usize) -> Vec<Vec<T>> {
    let mut sum = vec![vec![T::zero(); k]; k];
    for q in (0..4).filter(|&q| signs[q] != 0) {
        for (to, from) in sum.iter_mut().zip(&m[q / 2 * k..]) {
            add_signed(to, &from[q % 2 * k..], signs[q]);
        }
    }
    sum
}

pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let n = a.len();
    let mut c = vec![vec![T::zero(); n]; n];
    if n < 128 {
        for (c_row, a_row) in c.iter_mut().zip(a) {
            for (&x, b_row) in a_row.iter().zip(b) {
                for (z, &y) in c_row.iter_mut().zip(b_row) {
                    *z += x * y;
                }
            }
        }
        return c;
    }
    let k = n.div_ceil(2);
    for [in_a, in_b, in_c] in FORMULAS {
        let product = strassen(&operand(a, in_a, k), &operand(b, in_b, k));
        for q in (0..4).filter(|&q| in_c[q] != 0) {
            for (to, from) in c[q / 2 * k..].iter_mut().zip(&product) {
                add_signed(&mut to[q % 2 * k..], from, in_c[q]);
            }
        }
    }
    c
}
