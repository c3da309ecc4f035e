// Divide and conquer on both halves, cut off by looking at the two ends with one cmp each... only the relevant side recursed.

pub fn nb_occ<T: Ord>(s: &[T], v: &T) -> usize {
    fn go<T: Ord>(s: &[T], v: &T, lo: bool, hi: bool) -> usize {
        if lo && hi {
            return s.len();
        }
        if s.is_empty() {
            return 0;
        }
        let m = s.len() / 2;
        match s[m].cmp(v) {
            std::cmp::Ordering::Less => go(&s[m + 1..], v, false, hi),
            std::cmp::Ordering::Greater => go(&s[..m], v, lo, false),
            _ => 1 + go(&s[..m], v, lo, true) + go(&s[m + 1..], v, true, hi),
        }
    }
    go(s, v, false, false)
}
