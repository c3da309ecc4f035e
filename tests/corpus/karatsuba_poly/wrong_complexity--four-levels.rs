// Always splits four levels deep, so the schoolbook blocks grow with the input: quadratic.
use crate::ring::Ring;

pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let n = p.len().max(q.len()).next_power_of_two();
    let block_len = (n / 16).max(1);
    let evaluate = |poly: &[T]| {
        let mut blocks = poly.to_vec();
        blocks.resize(n, T::zero());
        let mut w = n;
        while w > block_len {
            let mut next = Vec::with_capacity(blocks.len() / 2 * 3);
            for block in blocks.chunks(w) {
                next.extend_from_slice(block);
                next.extend((0..w / 2).map(|i| block[i] + block[w / 2 + i]));
            }
            blocks = next;
            w /= 2;
        }
        blocks
    };
    let (left, right) = (evaluate(p), evaluate(q));
    let mut partial = vec![T::zero(); 2 * left.len()];
    for start in (0..left.len()).step_by(block_len) {
        for i in start..start + block_len {
            for j in start..start + block_len {
                partial[i + j] += left[i] * right[j];
            }
        }
    }
    let mut w = 2 * block_len;
    while w <= n {
        let mut next = Vec::new();
        for triple in partial.chunks(3 * w) {
            let centre = next.len() + w / 2;
            next.extend_from_slice(&triple[..2 * w]);
            for i in 0..w {
                next[centre + i] += triple[2 * w + i] - triple[i] - triple[w + i];
            }
        }
        partial = next;
        w *= 2;
    }
    partial
}
