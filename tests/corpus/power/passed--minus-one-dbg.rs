// Odd exponents step down by one, even ones halve; dbg! is left in the recursion.
use crate::ring::Ring;

fn aux<T: Ring>(acc: T, x: T, n: u64) -> T {
    dbg!(acc, x, n);
    if n == 0 {
        acc
    } else if n % 2 == 1 {
        aux(acc * x, x, n - 1)
    } else {
        aux(acc, x * x, n / 2)
    }
}

pub fn power<T: Ring>(x: T, n: u64) -> T {
    let r = aux(T::one(), x, n);
    println!("{:?}^{} = {:?}", x, n, r);
    r
}
