// std sort as function value

pub fn merge_sort<T: Ord + Clone>(a: &[T]) -> Vec<T> {
    let mut v = a.to_vec();
    let f: fn(&mut [T]) = <[T]>::sort;
    f(&mut v);
    v
}
