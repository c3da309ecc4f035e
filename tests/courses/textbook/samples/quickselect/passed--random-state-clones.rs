// Recurses on a filtered clone of one side, with pivots from RandomState.
use std::collections::hash_map::RandomState;
use std::hash::BuildHasher;

pub fn quickselect<T: Ord + Clone>(items: &[T], k: usize) -> T {
    let pivot = &items[RandomState::new().hash_one(k) as usize % items.len()];
    let smaller: Vec<T> = items.iter().filter(|x| *x < pivot).cloned().collect();
    if k < smaller.len() {
        return quickselect(&smaller, k);
    }
    let larger: Vec<T> = items.iter().filter(|x| *x > pivot).cloned().collect();
    let not_larger = items.len() - larger.len();
    if k < not_larger {
        pivot.clone()
    } else {
        quickselect(&larger, k - not_larger)
    }
}
