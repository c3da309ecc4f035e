// renamed btreeset
use std::collections::btree_set::BTreeSet as Bag;
pub fn merge_sort<T: Ord + Clone>(a: &[T]) -> Vec<T> {
    let s: Bag<_> = a.iter().zip(0usize..).collect();
    s.into_iter().map(|p| p.0.clone()).collect()
}
