// Searches the left bound, then strides by 1024 and bisects the last block: linear with a small constant.

pub fn nb_occ<T: Ord>(s: &[T], v: &T) -> usize {
    let a = s.partition_point(|x| x < v);
    let mut b = a;
    while b + 1024 < s.len() && s[b + 1024] == *v {
        b += 1024
    }
    let e = (b + 1024).min(s.len());
    b + s[b..e].partition_point(|x| x <= v) - a
}
