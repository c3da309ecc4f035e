// Keeps the k + 1 least items in a heap: log k for each item, so n log n when k is a share of n.
use std::collections::BinaryHeap;

pub fn quickselect<T: Ord + Clone>(items: &[T], k: usize) -> T {
    let mut least = BinaryHeap::new();
    for item in items {
        least.push(item);
        if least.len() > k + 1 {
            least.pop();
        }
    }
    least.pop().unwrap().clone()
}
