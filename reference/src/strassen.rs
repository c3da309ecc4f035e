use crate::ring::Ring;

/// Up to this size, splitting costs more than it saves.
const CUTOFF: usize = 32;

type Matrix<T> = Vec<Vec<T>>;

/// Multiplies two n x n matrices, given as rows.
///
/// Cut into quarters, the product takes eight half-size products. Strassen's
/// formulas get by with seven, at the price of 18 block additions:
/// T(n) = 7·T(n/2) + O(n^2), which is O(n^log2(7)).
pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    with_cutoff(a, b, CUTOFF)
}

/// [`strassen`], turning to the plain product once the size is at most
/// `cutoff`. A 1 x 1 matrix is never split.
pub fn with_cutoff<T: Ring>(a: &[Vec<T>], b: &[Vec<T>], cutoff: usize) -> Vec<Vec<T>> {
    let n = a.len();
    if n <= cutoff.max(1) {
        return a.iter().map(|row| row_times(row, b)).collect();
    }

    let [a11, a12, a21, a22] = quarters(a);
    let [b11, b12, b21, b22] = quarters(b);

    // Blocks do not commute: in each product, those of `a` stay on the left.
    let m1 = with_cutoff(&add(&a11, &a22), &add(&b11, &b22), cutoff);
    let m2 = with_cutoff(&add(&a21, &a22), &b11, cutoff);
    let m3 = with_cutoff(&a11, &sub(&b12, &b22), cutoff);
    let m4 = with_cutoff(&a22, &sub(&b21, &b11), cutoff);
    let m5 = with_cutoff(&add(&a11, &a12), &b22, cutoff);
    let m6 = with_cutoff(&sub(&a21, &a11), &add(&b11, &b12), cutoff);
    let m7 = with_cutoff(&sub(&a12, &a22), &add(&b21, &b22), cutoff);

    let c11 = add(&sub(&add(&m1, &m4), &m5), &m7);
    let c12 = add(&m3, &m5);
    let c21 = add(&m2, &m4);
    let c22 = add(&add(&sub(&m1, &m2), &m3), &m6);
    join([c11, c12, c21, c22], n)
}

/// One row of the plain product: the rows of `b`, weighted by `weights`.
///
/// Going along rows, not down columns, reads memory in order.
fn row_times<T: Ring>(weights: &[T], b: &[Vec<T>]) -> Vec<T> {
    // Starting from the first term, not from zero, saves an addition per entry.
    let mut total: Vec<T> = b[0].iter().map(|&entry| weights[0] * entry).collect();
    for (&weight, row) in weights.iter().zip(b).skip(1) {
        for (sum, &entry) in total.iter_mut().zip(row) {
            *sum += weight * entry;
        }
    }
    total
}

/// Cuts `m` into four blocks of one size, in reading order.
///
/// An odd size gains a last row and column of zeros. They only add a row and
/// column of zeros to the product, which [`join`] drops.
fn quarters<T: Ring>(m: &[Vec<T>]) -> [Matrix<T>; 4] {
    let half = m.len().div_ceil(2);
    [(0, 0), (0, half), (half, 0), (half, half)].map(|(top, left)| {
        let mut block = vec![vec![T::zero(); half]; half];
        let width = half.min(m.len() - left);
        for (block_row, row) in block.iter_mut().zip(&m[top..]) {
            block_row[..width].copy_from_slice(&row[left..left + width]);
        }
        block
    })
}

/// Puts four blocks back together, cropped to n x n.
fn join<T: Ring>([c11, c12, c21, c22]: [Matrix<T>; 4], n: usize) -> Matrix<T> {
    let top = c11.iter().zip(&c12);
    let bottom = c21.iter().zip(&c22);
    top.chain(bottom).take(n).map(|(left, right)| [left, &right[..n - left.len()]].concat()).collect()
}

fn add<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Matrix<T> {
    entrywise(a, b, |x, y| x + y)
}

fn sub<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Matrix<T> {
    entrywise(a, b, |x, y| x - y)
}

fn entrywise<T: Ring>(a: &[Vec<T>], b: &[Vec<T>], op: impl Fn(T, T) -> T) -> Matrix<T> {
    a.iter().zip(b).map(|(xs, ys)| xs.iter().zip(ys).map(|(&x, &y)| op(x, y)).collect()).collect()
}
