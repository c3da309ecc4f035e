// Asserts with a HashSet that no index is probed twice.

pub fn nb_occ<T: Ord>(s: &[T], v: &T) -> usize {
    let f = |st: bool| {
        let mut seen = std::collections::HashSet::new();
        let (mut l, mut h) = (0, s.len());
        while l < h {
            let m = (l + h) / 2;
            assert!(seen.insert(m));
            if if st { s[m] < *v } else { s[m] <= *v } {
                l = m + 1
            } else {
                h = m
            }
        }
        l
    };
    f(false) - f(true)
}
