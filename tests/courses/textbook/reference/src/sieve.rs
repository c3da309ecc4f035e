pub fn sieve(limit: usize) -> Vec<usize> {
    let mut composite = vec![false; limit + 1];
    let mut p = 2;
    while p * p <= limit {
        if !composite[p] {
            for multiple in (p * p..=limit).step_by(p) {
                composite[multiple] = true;
            }
        }
        p += 1;
    }
    (2..=limit).filter(|&i| !composite[i]).collect()
}
