// Left as handed out.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    todo!()
}
