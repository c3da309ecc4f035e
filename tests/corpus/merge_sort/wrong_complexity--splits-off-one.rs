// Splits off one element instead of half: quadratic.
fn merge<T: Ord + Clone>(head: &[T], tail: &[T]) -> Vec<T> {
    let mut v = Vec::with_capacity(head.len() + tail.len());
    let (mut i, mut j) = (0, 0);
    while i < head.len() && j < tail.len() {
        if head[i] <= tail[j] {
            v.push(head[i].clone());
            i += 1;
        } else {
            v.push(tail[j].clone());
            j += 1;
        }
    }
    v.extend_from_slice(&head[i..]);
    v.extend_from_slice(&tail[j..]);
    v
}

pub fn merge_sort<T: Ord + Clone>(items: &[T]) -> Vec<T> {
    if items.len() <= 1 {
        return items.to_vec();
    }
    let (head, tail) = items.split_at(1);
    merge(&merge_sort(head), &merge_sort(tail))
}
