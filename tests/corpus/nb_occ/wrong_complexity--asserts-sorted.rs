// Two binary searches, after a linear check that the input is sorted.
fn first_index<T: Ord>(data: &[T], key: &T) -> usize {
    let (mut start, mut end) = (0, data.len());
    while start < end {
        let mid = start + (end - start) / 2;
        if data[mid] < *key {
            start = mid + 1;
        } else {
            end = mid;
        }
    }
    start
}

fn past_last<T: Ord>(data: &[T], key: &T) -> usize {
    let (mut start, mut end) = (0, data.len());
    while start < end {
        let mid = start + (end - start) / 2;
        if data[mid] <= *key {
            start = mid + 1;
        } else {
            end = mid;
        }
    }
    start
}

pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    assert!(
        sorted.windows(2).all(|w| w[0] <= w[1]),
        "input must be sorted"
    );
    past_last(sorted, value) - first_index(sorted, value)
}
