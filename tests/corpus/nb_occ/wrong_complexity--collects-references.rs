// Few comparisons, but it first collects the whole slice into a Vec: linear copying.
pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    let list: Vec<&T> = sorted.iter().collect();
    let below = list.partition_point(|&x| x < value);
    let up_to = list.partition_point(|&x| x <= value);
    up_to - below
}
