// The merge forgets what remains of the second run.
fn interleave<T: Ord>(a: Vec<T>, b: Vec<T>) -> Vec<T> {
    let mut b = b.into_iter().peekable();
    let mut merged = Vec::new();
    for x in a {
        while let Some(y) = b.next_if(|y| *y < x) {
            merged.push(y);
        }
        merged.push(x);
    }
    merged
}

pub fn merge_sort<T: Ord + Clone>(items: &[T]) -> Vec<T> {
    let mut lists: Vec<Vec<T>> = items.iter().map(|x| vec![x.clone()]).collect();
    while lists.len() > 1 {
        let mut pending = std::mem::take(&mut lists).into_iter();
        while let Some(first) = pending.next() {
            lists.push(interleave(first, pending.next().unwrap_or_default()));
        }
    }
    lists.pop().unwrap_or_default()
}
