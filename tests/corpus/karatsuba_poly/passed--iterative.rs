// No recursion: expands level by level into three times as many blocks, then recombines.
use crate::ring::Ring;

pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let n = p.len().max(q.len()).next_power_of_two();
    let leaf = n.min(16);
    let expand = |poly: &[T]| {
        let mut blocks = poly.to_vec();
        blocks.resize(n, T::zero());
        let mut width = n;
        while width > leaf {
            let mut next = Vec::with_capacity(blocks.len() / 2 * 3);
            for block in blocks.chunks(width) {
                next.extend_from_slice(block);
                next.extend((0..width / 2).map(|i| block[i] + block[width / 2 + i]));
            }
            blocks = next;
            width /= 2;
        }
        blocks
    };
    let (left, right) = (expand(p), expand(q));
    let mut products = vec![T::zero(); 2 * left.len()];
    for start in (0..left.len()).step_by(leaf) {
        for i in start..start + leaf {
            for j in start..start + leaf {
                products[i + j] += left[i] * right[j];
            }
        }
    }
    let mut width = 2 * leaf;
    while width <= n {
        let mut next = Vec::new();
        for triple in products.chunks(3 * width) {
            let centre = next.len() + width / 2;
            next.extend_from_slice(&triple[..2 * width]);
            for i in 0..width {
                next[centre + i] += triple[2 * width + i] - triple[i] - triple[width + i];
            }
        }
        products = next;
        width *= 2;
    }
    products
}
