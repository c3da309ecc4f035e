// Runs Horner in x^2 on the even and the odd coefficients: still one multiplication each.
use crate::ring::Ring;

fn every_other<T: Ring>(c: &[T], y: T) -> T {
    c.iter()
        .copied()
        .step_by(2)
        .rev()
        .reduce(|acc, a| acc * y + a)
        .unwrap()
}

pub fn horner<T: Ring>(coefficients: &[T], x: T) -> T {
    if coefficients.len() < 2 {
        return coefficients.first().copied().unwrap_or_default();
    }
    let y = x * x;
    every_other(coefficients, y) + x * every_other(&coefficients[1..], y)
}
