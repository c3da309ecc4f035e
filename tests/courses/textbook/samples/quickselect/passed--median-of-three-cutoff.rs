// Hoare's partition around a median of three, until 32 items are left for insertion sort.
fn middle<'a, T: Ord>(a: &'a T, b: &'a T, c: &'a T) -> &'a T {
    a.min(b).max(a.max(b).min(c))
}

pub fn quickselect<T: Ord + Clone>(items: &[T], k: usize) -> T {
    let mut v = items.to_vec();
    let (mut lo, mut hi) = (0, v.len() - 1);
    while hi - lo >= 32 {
        let pivot = middle(&v[lo], &v[(lo + hi) / 2], &v[hi]).clone();
        let (mut i, mut j) = (lo, hi);
        loop {
            while v[i] < pivot {
                i += 1;
            }
            while v[j] > pivot {
                j -= 1;
            }
            if i >= j {
                break;
            }
            v.swap(i, j);
            i += 1;
            j -= 1;
        }
        if k <= j {
            hi = j;
        } else {
            lo = j + 1;
        }
    }
    for i in lo + 1..=hi {
        let mut j = i;
        while j > lo && v[j] < v[j - 1] {
            v.swap(j, j - 1);
            j -= 1;
        }
    }
    v.swap_remove(k)
}
