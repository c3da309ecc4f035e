use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub fn heap<T: Ord + Clone>(ops: &[Option<T>]) -> Vec<T> {
    let mut queue = BinaryHeap::new();
    let mut taken = Vec::new();
    for op in ops {
        match op {
            Some(item) => queue.push(Reverse(item.clone())),
            None => taken.extend(queue.pop().map(|least| least.0)),
        }
    }
    taken
}
