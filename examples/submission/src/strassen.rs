use crate::ring::Ring;

/// Signs of the quadrants of A and of B in each product, and of the product in the quadrants of C.
const SCHEME: [[[i8; 4]; 3]; 7] = [
    [[1, 0, 0, 1], [1, 0, 0, 1], [1, 0, 0, 1]],
    [[0, 0, 1, 1], [1, 0, 0, 0], [0, 0, 1, -1]],
    [[1, 0, 0, 0], [0, 1, 0, -1], [0, 1, 0, 1]],
    [[0, 0, 0, 1], [-1, 0, 1, 0], [1, 0, 1, 0]],
    [[1, 1, 0, 0], [0, 0, 0, 1], [-1, 1, 0, 0]],
    [[-1, 0, 1, 0], [1, 1, 0, 0], [0, 0, 0, 1]],
    [[0, 1, 0, -1], [0, 0, 1, 1], [1, 0, 0, 0]],
];

fn apply<T: Ring>(target: &mut [T], source: &[T], sign: i8) {
    for (t, &s) in target.iter_mut().zip(source) {
        if sign > 0 {
            *t += s
        } else {
            *t -= s
        }
    }
}

fn gather<T: Ring>(m: &[Vec<T>], signs: [i8; 4], half: usize) -> Vec<Vec<T>> {
    let mut sum = vec![vec![T::zero(); half]; half];
    for q in (0..4).filter(|&q| signs[q] != 0) {
        for (to, from) in sum.iter_mut().zip(&m[q / 2 * half..]) {
            apply(to, &from[q % 2 * half..], signs[q]);
        }
    }
    sum
}

pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let n = a.len();
    let mut c = vec![vec![T::zero(); n]; n];
    if n <= 33 {
        for (c_row, a_row) in c.iter_mut().zip(a) {
            for (&x, b_row) in a_row.iter().zip(b) {
                for (z, &y) in c_row.iter_mut().zip(b_row) {
                    *z += x * y;
                }
            }
        }
        return c;
    }
    let half = n.div_ceil(2);
    for [in_a, in_b, in_c] in SCHEME {
        let product = strassen(&gather(a, in_a, half), &gather(b, in_b, half));
        for q in (0..4).filter(|&q| in_c[q] != 0) {
            for (to, from) in c[q / 2 * half..].iter_mut().zip(&product) {
                apply(&mut to[q % 2 * half..], from, in_c[q]);
            }
        }
    }
    c
}
