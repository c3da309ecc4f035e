// Second-order Horner on even and odd indices, exactly n multiplications.
use crate::ring::Ring;

pub fn horner<T: Ring>(c: &[T], x: T) -> T {
    match c.len() {
        0 => return T::zero(),
        1 => return c[0],
        _ => {}
    }
    let y = x * x;
    let f = |o: usize| {
        c[o..]
            .iter()
            .step_by(2)
            .rev()
            .copied()
            .reduce(|a, b| a * y + b)
            .unwrap()
    };
    f(0) + x * f(1)
}
