// Narrows a list of references with retain, with pivots from a generator seeded by the clock.
use std::time::{SystemTime, UNIX_EPOCH};

pub fn quickselect<T: Ord + Clone>(items: &[T], mut k: usize) -> T {
    let mut seed = u64::from(SystemTime::now().duration_since(UNIX_EPOCH).unwrap().subsec_nanos());
    let mut left: Vec<&T> = items.iter().collect();
    loop {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        let pivot = left[(seed >> 33) as usize % left.len()];
        let below = left.iter().filter(|&&x| x < pivot).count();
        let equal = left.iter().filter(|&&x| x == pivot).count();
        if k < below {
            left.retain(|&x| x < pivot);
        } else if k < below + equal {
            return pivot.clone();
        } else {
            k -= below + equal;
            left.retain(|&x| x > pivot);
        }
    }
}
