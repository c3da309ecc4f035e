// Finds the first occurrence and walks right: linear in the length of the run.
pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    let first = sorted.partition_point(|x| x < value);
    sorted[first..].iter().take_while(|x| *x == value).count()
}
