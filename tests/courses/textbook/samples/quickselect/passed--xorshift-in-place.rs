// A loop of three-way partitions on one copy, with xorshift pivots.
use std::cmp::Ordering;

pub fn quickselect<T: Ord + Clone>(items: &[T], k: usize) -> T {
    let mut v = items.to_vec();
    let (mut lo, mut hi) = (0, v.len());
    let mut x: u64 = 88_172_645_463_325_252;
    loop {
        x ^= x << 13;
        x ^= x >> 7;
        x ^= x << 17;
        let pivot = v[lo + (x % (hi - lo) as u64) as usize].clone();
        let (mut a, mut b, mut c) = (lo, lo, hi);
        while b < c {
            match v[b].cmp(&pivot) {
                Ordering::Less => {
                    v.swap(a, b);
                    a += 1;
                    b += 1;
                }
                Ordering::Equal => b += 1,
                Ordering::Greater => {
                    c -= 1;
                    v.swap(b, c);
                }
            }
        }
        if k < a {
            hi = a;
        } else if k >= c {
            lo = c;
        } else {
            return pivot;
        }
    }
}
