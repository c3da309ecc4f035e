// Looks at every element: linear.
pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    sorted.iter().filter(|&x| x == value).count()
}
