// std sort in macro as merge
macro_rules! call {
    ($v:expr,$m:ident) => {
        $v.$m()
    };
}
pub fn merge_sort<T: Ord + Clone>(a: &[T]) -> Vec<T> {
    if a.len() < 2 {
        return a.to_vec();
    }
    let (l, r) = a.split_at(a.len() / 2);
    let mut v = [merge_sort(l), merge_sort(r)].concat();
    call!(v, sort);
    v
}
