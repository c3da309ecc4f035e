// Two ternary searches.

fn b<T>(s: &[T], p: impl Fn(&T) -> bool) -> usize {
    let (mut l, mut h) = (0, s.len());
    while l < h {
        let a = l + (h - l) / 3;
        let c = l + 2 * (h - l) / 3;
        if !p(&s[a]) {
            h = a
        } else if !p(&s[c]) {
            l = a + 1;
            h = c
        } else {
            l = c + 1
        }
    }
    l
}
pub fn nb_occ<T: Ord>(s: &[T], v: &T) -> usize {
    b(s, |x| x <= v) - b(s, |x| x < v)
}
