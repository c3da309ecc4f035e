// Bisects down to 8 items then scans; any method up to 16.

pub fn nb_occ<T: Ord>(s: &[T], v: &T) -> usize {
    if s.len() <= 16 {
        return s.iter().filter(|x| *x >= v && *x <= v).count();
    }
    let f = |st: bool| {
        let p = |x: &T| if st { x < v } else { x <= v };
        let (mut l, mut h) = (0, s.len());
        while h - l > 8 {
            let m = (l + h) / 2;
            if p(&s[m]) {
                l = m + 1
            } else {
                h = m
            }
        }
        l + s[l..h].iter().take_while(|x| p(x)).count()
    };
    f(false) - f(true)
}
