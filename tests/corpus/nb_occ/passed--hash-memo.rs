// HashMap memo of probes, with binary lifting over 64 fixed bits.

use std::collections::HashMap;
pub fn nb_occ<T: Ord>(s: &[T], v: &T) -> usize {
    let mut m = HashMap::new();
    let mut f = |t: i8| {
        let mut p = 0usize;
        for b in (0..63).rev() {
            let q = p + (1 << b);
            if q <= s.len() && (*m.entry(q).or_insert_with(|| s[q - 1].cmp(v) as i8)) < t {
                p = q
            }
        }
        p
    };
    f(1) - f(0)
}
