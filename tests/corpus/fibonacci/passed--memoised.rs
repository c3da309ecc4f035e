// The plain recursion with a table of known terms.
use crate::ring::Ring;

fn fib<T: Ring>(n: usize, memo: &mut Vec<Option<T>>) -> T {
    if n < 2 {
        return T::one();
    }
    if let Some(known) = memo[n] {
        return known;
    }
    let value = fib(n - 1, memo) + fib(n - 2, memo);
    memo[n] = Some(value);
    value
}

pub fn fibonacci<T: Ring>(n: u32) -> T {
    fib(n as usize, &mut vec![None; n as usize + 1])
}
