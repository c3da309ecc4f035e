use std::collections::BinaryHeap;

pub fn quickselect<T: Ord + Clone>(items: &[T], k: usize) -> T {
    let mut heap: BinaryHeap<&T> = items.iter().collect();
    while heap.len() > k + 1 {
        heap.pop();
    }
    heap.pop().unwrap().clone()
}
