// Falls back to a scan to be sure when the value is absent strictly inside the range.

pub fn nb_occ<T: Ord>(s: &[T], v: &T) -> usize {
    let a = s.partition_point(|x| x < v);
    let b = s.partition_point(|x| x <= v);
    if a == b && a > 0 && a < s.len() {
        return s.iter().filter(|x| *x == v).count();
    }
    b - a
}
