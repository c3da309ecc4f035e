// Natural runs in LinkedLists merged pairwise.

use std::collections::LinkedList as L;
pub fn merge_sort<T: Ord + Clone>(s: &[T]) -> Vec<T> {
    let mut r: Vec<L<T>> = s
        .chunk_by(|a, b| a <= b)
        .map(|c| c.iter().cloned().collect())
        .collect();
    while r.len() > 1 {
        let mut it = r.into_iter();
        r = vec![];
        while let Some(mut a) = it.next() {
            let mut b = it.next().unwrap_or_default();
            let mut o = L::new();
            while let (Some(x), Some(y)) = (a.front(), b.front()) {
                o.push_back(if y < x { b.pop_front() } else { a.pop_front() }.unwrap())
            }
            o.append(&mut a);
            o.append(&mut b);
            r.push(o)
        }
    }
    r.into_iter().flatten().collect()
}
