// Builds a chain of boxed closures.
use crate::ring::Ring;

pub fn horner<T: Ring>(c: &[T], x: T) -> T {
    fn b<'a, T: Ring>(c: &'a [T]) -> Box<dyn Fn(T) -> T + 'a> {
        match c {
            [] => Box::new(|_| T::zero()),
            [h, t @ ..] => {
                let f = b(t);
                Box::new(move |x| *h + x * f(x))
            }
        }
    }
    b(c)(x)
}
