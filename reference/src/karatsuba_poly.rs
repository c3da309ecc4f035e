use crate::ring::Ring;

/// Up to this many coefficients, splitting costs more than it saves.
const CUTOFF: usize = 32;

/// Multiplies two polynomials, given lowest degree first.
///
/// With S = X^half, p = p0 + p1·S and q = q0 + q1·S, the product is
/// p0·q0 + (p0·q1 + p1·q0)·S + p1·q1·S^2. The middle term is also
/// (p0 + p1)(q0 + q1) - p0·q0 - p1·q1, so three half-size products are enough:
/// T(n) = 3·T(n/2) + O(n), which is O(n^log2(3)).
pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    with_cutoff(p, q, CUTOFF)
}

/// [`karatsuba_poly`], turning to the schoolbook method once a factor has at
/// most `cutoff` coefficients. A single coefficient is never split.
pub fn with_cutoff<T: Ring>(p: &[T], q: &[T], cutoff: usize) -> Vec<T> {
    let (p, q) = if p.len() >= q.len() { (p, q) } else { (q, p) };
    if q.is_empty() {
        return Vec::new();
    }
    if q.len() <= cutoff.max(1) {
        return schoolbook(p, q);
    }

    // Rounding up makes each low half at least as long as its high half.
    let half = p.len().div_ceil(2);
    let (p0, p1) = p.split_at(half);
    let mut product = vec![T::zero(); p.len() + q.len() - 1];
    if q.len() <= half {
        // `q` has no high half, so there are only two products to compute.
        add(&mut product, &with_cutoff(p0, q, cutoff));
        add(&mut product[half..], &with_cutoff(p1, q, cutoff));
    } else {
        let (q0, q1) = q.split_at(half);
        let low = with_cutoff(p0, q0, cutoff);
        let high = with_cutoff(p1, q1, cutoff);
        let mut middle = with_cutoff(&sum(p0, p1), &sum(q0, q1), cutoff);
        subtract(&mut middle, &low);
        subtract(&mut middle, &high);

        add(&mut product, &low);
        add(&mut product[half..], &middle);
        // When the length is odd, `2 * half` is not `p.len()`.
        add(&mut product[2 * half..], &high);
    }
    product
}

/// Neither factor may be empty.
fn schoolbook<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let mut product = vec![T::zero(); p.len() + q.len() - 1];
    for (shift, &y) in q.iter().enumerate() {
        for (coefficient, &x) in product[shift..].iter_mut().zip(p) {
            *coefficient += x * y;
        }
    }
    product
}

fn sum<T: Ring>(longer: &[T], shorter: &[T]) -> Vec<T> {
    let mut total = longer.to_vec();
    add(&mut total, shorter);
    total
}

fn add<T: Ring>(total: &mut [T], term: &[T]) {
    for (x, &y) in total.iter_mut().zip(term) {
        *x += y;
    }
}

fn subtract<T: Ring>(total: &mut [T], term: &[T]) {
    for (x, &y) in total.iter_mut().zip(term) {
        *x -= y;
    }
}
