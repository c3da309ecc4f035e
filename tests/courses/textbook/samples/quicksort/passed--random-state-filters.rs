// Filters into new vectors, around a pivot drawn from a fresh RandomState.
use std::collections::hash_map::RandomState;
use std::hash::{BuildHasher, Hasher};

fn sorted(items: Vec<i64>) -> Vec<i64> {
    if items.len() < 2 {
        return items;
    }
    let pivot = items[RandomState::new().build_hasher().finish() as usize % items.len()];
    let (less, rest): (Vec<i64>, Vec<i64>) = items.into_iter().partition(|&x| x < pivot);
    let (equal, greater): (Vec<i64>, Vec<i64>) = rest.into_iter().partition(|&x| x == pivot);
    [sorted(less), equal, sorted(greater)].concat()
}

pub fn quicksort(items: &mut [i64]) {
    let result = sorted(items.to_vec());
    items.copy_from_slice(&result);
}
