// Fibonacci search with a table.

pub fn binary_search<T: Ord>(s: &[T], v: &T) -> Option<usize> {
    let mut f = vec![1, 1];
    while f[f.len() - 1] <= s.len() {
        f.push(f[f.len() - 1] + f[f.len() - 2])
    }
    let mut p = 0;
    for k in f.into_iter().rev() {
        if p + k <= s.len() && s[p + k - 1] < *v {
            p += k
        }
    }
    (s.get(p) == Some(v)).then_some(p)
}
