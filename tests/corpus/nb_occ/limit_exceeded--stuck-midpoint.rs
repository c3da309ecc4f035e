// Sets lo = mid instead of mid + 1, so the search never ends on a range of one element.
fn left_end<T: Ord>(array: &[T], target: &T) -> usize {
    let (mut lo, mut hi) = (0, array.len());
    while lo < hi {
        let mid = lo + (hi - lo) / 2;
        if array[mid] < *target {
            lo = mid + 1;
        } else {
            hi = mid;
        }
    }
    lo
}

fn right_end<T: Ord>(array: &[T], target: &T) -> usize {
    let (mut lo, mut hi) = (0, array.len());
    while lo < hi {
        let mid = lo + (hi - lo) / 2;
        if array[mid] <= *target {
            lo = mid;
        } else {
            hi = mid;
        }
    }
    lo
}

pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    right_end(sorted, value) - left_end(sorted, value)
}
