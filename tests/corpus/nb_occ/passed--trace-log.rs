// Keeps a BTreeMap of probes and a String log, timed with Instant, written to stderr.

use std::collections::BTreeMap;
use std::io::Write;
pub fn nb_occ<T: Ord>(s: &[T], v: &T) -> usize {
    let t = std::time::Instant::now();
    let mut memo = BTreeMap::new();
    let mut log = String::new();
    let mut r = [0; 2];
    for k in 0..2 {
        let (mut l, mut h) = (0, s.len());
        while l < h {
            let m = (l + h) / 2;
            let o = *memo.entry(m).or_insert_with(|| s[m].cmp(v));
            log += &format!("{l} {h} {m};");
            if (o as i32) < k as i32 {
                l = m + 1
            } else {
                h = m
            }
        }
        r[k] = l
    }
    writeln!(std::io::stderr(), "{log} {:?}", t.elapsed()).unwrap();
    r[1] - r[0]
}
