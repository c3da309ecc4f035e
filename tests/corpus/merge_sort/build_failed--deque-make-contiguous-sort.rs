// deque make contiguous sort

pub fn merge_sort<T: Ord + Clone>(a: &[T]) -> Vec<T> {
    let mut d: std::collections::VecDeque<T> = a.iter().cloned().collect();
    d.make_contiguous().sort_by(T::cmp);
    d.into()
}
