// Starts from F(0) = 0, where the course has F(0) = 1.
use crate::ring::Ring;

pub fn fibonacci<T: Ring>(n: u32) -> T {
    let mut f = vec![T::zero(), T::one()];
    for i in 2..=n as usize {
        f.push(f[i - 1] + f[i - 2]);
    }
    f[n as usize]
}
