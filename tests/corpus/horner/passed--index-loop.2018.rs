// Starts from the leading coefficient and counts the index down.
use crate::ring::Ring;

pub fn horner<T: Ring>(coefficients: &[T], x: T) -> T {
    if coefficients.len() == 0 {
        return T::from(0);
    }
    let mut i = coefficients.len() - 1;
    let mut valeur = coefficients[i];
    while i > 0 {
        i -= 1;
        valeur *= x;
        valeur += coefficients[i];
    }
    valeur
}
