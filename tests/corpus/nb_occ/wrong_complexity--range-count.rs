// Finds both bounds, then counts the run with a filter over indices.

pub fn nb_occ<T: Ord>(s: &[T], v: &T) -> usize {
    let a = s.partition_point(|x| x < v);
    let b = s.partition_point(|x| x <= v);
    let r: Vec<&T> = s[a..b].iter().collect();
    r.iter().filter(|x| ***x == *v).count()
}
