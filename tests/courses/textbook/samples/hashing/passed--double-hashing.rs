// Double hashing by remainders, in a table whose size is the first prime above 2n.
fn is_prime(n: u64) -> bool {
    (2..).take_while(|d| d * d <= n).all(|d| n % d != 0)
}

pub fn hashing(values: &[u64]) -> usize {
    let size = (2 * values.len() as u64 + 3..).find(|&n| is_prime(n)).unwrap();
    let mut used = vec![false; size as usize];
    let mut keys = vec![0; size as usize];
    for &value in values {
        let step = 1 + value % (size - 2);
        let mut slot = (value % size) as usize;
        while used[slot] && keys[slot] != value {
            slot = (slot + step as usize) % size as usize;
        }
        used[slot] = true;
        keys[slot] = value;
    }
    used.iter().filter(|&&taken| taken).count()
}
