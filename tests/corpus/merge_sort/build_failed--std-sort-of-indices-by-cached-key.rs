// std sort of indices by cached key

pub fn merge_sort<T: Ord + Clone>(a: &[T]) -> Vec<T> {
    let mut v: Vec<usize> = (0..a.len()).collect();
    v.sort_by_cached_key(|&i| &a[i]);
    v.into_iter().map(|i| a[i].clone()).collect()
}
