// The bisection loop is capped at 16 rounds.

pub fn nb_occ<T: Ord>(s: &[T], v: &T) -> usize {
    let f = |st: bool| {
        let (mut l, mut h) = (0, s.len());
        for _ in 0..16 {
            if l < h {
                let m = (l + h) / 2;
                if s[m] < *v || (!st && s[m] == *v) {
                    l = m + 1
                } else {
                    h = m
                }
            }
        }
        l
    };
    f(false) - f(true)
}
