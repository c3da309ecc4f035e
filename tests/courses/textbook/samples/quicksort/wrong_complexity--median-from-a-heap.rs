// Finds each exact median by popping half of a heap: n log n at each of log n levels, so n log^2 n.
use std::collections::BinaryHeap;

fn median(items: &[i64]) -> i64 {
    let mut heap = BinaryHeap::from(items.to_vec());
    for _ in 0..items.len() / 2 {
        heap.pop();
    }
    heap.pop().unwrap()
}

pub fn quicksort(items: &mut [i64]) {
    if items.len() < 2 {
        return;
    }
    let pivot = median(items);
    let mut low: Vec<i64> = items.iter().copied().filter(|&x| x < pivot).collect();
    let mut high: Vec<i64> = items.iter().copied().filter(|&x| x > pivot).collect();
    quicksort(&mut low);
    quicksort(&mut high);
    let start = items.len() - high.len();
    items.fill(pivot);
    items[..low.len()].copy_from_slice(&low);
    items[start..].copy_from_slice(&high);
}
