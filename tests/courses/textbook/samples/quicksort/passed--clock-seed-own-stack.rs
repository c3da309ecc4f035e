// Hoare's partition on a stack of ranges, with pivots from a generator seeded by the clock.
use std::time::{SystemTime, UNIX_EPOCH};

pub fn quicksort(items: &mut [i64]) {
    let mut seed = SystemTime::now().duration_since(UNIX_EPOCH).map_or(1, |d| d.as_nanos() as u64);
    let mut todo = vec![(0, items.len() as isize - 1)];
    while let Some((lo, hi)) = todo.pop() {
        if lo >= hi {
            continue;
        }
        seed = seed.wrapping_mul(2_862_933_555_777_941_757).wrapping_add(3_037_000_493);
        let pivot = items[(lo + (seed >> 34) as isize % (hi - lo + 1)) as usize];
        let (mut i, mut j) = (lo, hi);
        while i <= j {
            while items[i as usize] < pivot {
                i += 1;
            }
            while items[j as usize] > pivot {
                j -= 1;
            }
            if i <= j {
                items.swap(i as usize, j as usize);
                i += 1;
                j -= 1;
            }
        }
        todo.push((lo, j));
        todo.push((i, hi));
    }
}
