// Finds any occurrence, then searches each side of it for the end of the run.
pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    let mut left: isize = 0;
    let mut right = sorted.len() as isize - 1;
    let mut found = -1;
    while left <= right {
        let m = (left + right) / 2;
        if sorted[m as usize] == *value {
            found = m;
            break;
        } else if sorted[m as usize] < *value {
            left = m + 1;
        } else {
            right = m - 1;
        }
    }
    if found == -1 {
        return 0;
    }
    let mut first = found;
    while left < first {
        let m = (left + first) / 2;
        if sorted[m as usize] == *value {
            first = m;
        } else {
            left = m + 1;
        }
    }
    let mut last = found;
    while last < right {
        let m = (last + right + 1) / 2;
        if sorted[m as usize] == *value {
            last = m;
        } else {
            right = m - 1;
        }
    }
    (last - first + 1) as usize
}
