// Eratosthenes on the odd numbers only, one bit each.
struct Bits(Vec<u64>);

impl Bits {
    fn get(&self, i: usize) -> bool {
        self.0[i / 64] >> (i % 64) & 1 == 1
    }

    fn set(&mut self, i: usize) {
        self.0[i / 64] |= 1 << (i % 64);
    }
}

pub fn sieve(limit: usize) -> Vec<usize> {
    if limit < 2 {
        return Vec::new();
    }
    let mut crossed = Bits(vec![0; limit / 128 + 1]);
    for p in (3..).step_by(2).take_while(|p| p * p <= limit) {
        if !crossed.get(p / 2) {
            (p * p..=limit).step_by(2 * p).for_each(|m| crossed.set(m / 2));
        }
    }
    std::iter::once(2).chain((3..=limit).step_by(2).filter(|n| !crossed.get(n / 2))).collect()
}
