/// Finds one match, then walks outwards from it.
pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    let Ok(found) = sorted.binary_search(value) else { return 0 };
    let before = sorted[..found].iter().rev().take_while(|item| *item == value).count();
    let after = sorted[found..].iter().take_while(|item| *item == value).count();
    before + after
}
