// Merges neighbouring runs, round after round, without recursion.
fn fusion<T: Ord>(a: Vec<T>, b: Vec<T>) -> Vec<T> {
    let mut b = b.into_iter().peekable();
    let mut merged = Vec::new();
    for x in a {
        while let Some(y) = b.next_if(|y| *y < x) {
            merged.push(y);
        }
        merged.push(x);
    }
    merged.extend(b);
    merged
}

pub fn merge_sort<T: Ord + Clone>(items: &[T]) -> Vec<T> {
    let mut runs: Vec<Vec<T>> = items.iter().map(|x| vec![x.clone()]).collect();
    while runs.len() > 1 {
        let mut pending = std::mem::take(&mut runs).into_iter();
        while let Some(first) = pending.next() {
            runs.push(fusion(first, pending.next().unwrap_or_default()));
        }
    }
    runs.pop().unwrap_or_default()
}
