// Two iterative binary searches, one for each end of the run.
fn lower_bound<T: Ord>(t: &[T], v: &T) -> usize {
    let (mut lo, mut hi) = (0, t.len());
    while lo < hi {
        let mid = lo + (hi - lo) / 2;
        if t[mid] < *v {
            lo = mid + 1;
        } else {
            hi = mid;
        }
    }
    lo
}

fn upper_bound<T: Ord>(t: &[T], v: &T) -> usize {
    let (mut lo, mut hi) = (0, t.len());
    while lo < hi {
        let mid = lo + (hi - lo) / 2;
        if t[mid] <= *v {
            lo = mid + 1;
        } else {
            hi = mid;
        }
    }
    lo
}

pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    upper_bound(sorted, value) - lower_bound(sorted, value)
}
