// Walks left to the first match.

pub fn binary_search<T: Ord>(s: &[T], v: &T) -> Option<usize> {
    let mut i = s.binary_search(v).ok()?;
    while i > 0 && s[i - 1] == *v {
        i -= 1
    }
    Some(i)
}
