// Recursion on an index, with a debug print at every coefficient.
use crate::ring::Ring;

fn eval_from<T: Ring>(p: &[T], i: usize, x: T) -> T {
    if i == p.len() {
        return T::zero();
    }
    let v = eval_from(p, i + 1, x) * x + p[i];
    eprintln!("i = {i}, v = {v:?}");
    v
}

pub fn horner<T: Ring>(coefficients: &[T], x: T) -> T {
    println!("p = {:?}", coefficients);
    dbg!(eval_from(coefficients, 0, x))
}
