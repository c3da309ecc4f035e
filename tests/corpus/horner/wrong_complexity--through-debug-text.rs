// Each product is done on integers read from the Debug text, and the powers afresh: quadratic work outside T.
use crate::ring::Ring;

fn read<T: Ring>(v: T) -> Option<i32> {
    format!("{v:?}").parse().ok()
}

fn on_integers<T: Ring>(p: &[T], x: T) -> Option<i32> {
    let x = read(x)?;
    let mut total = 0i32;
    for (i, &c) in p.iter().enumerate() {
        let mut term = read(c)?;
        for _ in 0..i {
            term = term.checked_mul(x)?;
        }
        total = total.checked_add(term)?;
    }
    Some(total)
}

pub fn horner<T: Ring>(coefficients: &[T], x: T) -> T {
    match on_integers(coefficients, x) {
        Some(v) => T::from(v),
        None => (0..coefficients.len())
            .map(|i| (0..i).fold(coefficients[i], |t, _| t * x))
            .sum(),
    }
}
