// Three-way search for a hit, then gallops outwards from it and bisects (one comparison per probe).

use std::cmp::Ordering::*;
pub fn nb_occ<T: Ord>(s: &[T], v: &T) -> usize {
    let (mut l, mut h) = (0, s.len());
    while l < h {
        let m = (l + h) / 2;
        match s[m].cmp(v) {
            Less => l = m + 1,
            Greater => h = m,
            Equal => {
                let ext = |room: usize, at: &dyn Fn(usize) -> usize| {
                    let mut k = 1;
                    while k <= room && s[at(k)] == *v {
                        k *= 2
                    }
                    let (mut a, mut b) = (k / 2, k.min(room + 1));
                    while b - a > 1 {
                        let c = (a + b) / 2;
                        if s[at(c)] == *v {
                            a = c
                        } else {
                            b = c
                        }
                    }
                    a
                };
                return 1 + ext(m - l, &|k| m - k) + ext(h - m - 1, &|k| m + k);
            }
        }
    }
    0
}
