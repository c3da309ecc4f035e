// A breadth-first search of the grid, with free moves at the front of a deque.
use std::collections::VecDeque;

pub fn edit_distance(a: &str, b: &str) -> usize {
    let (a, b) = (a.as_bytes(), b.as_bytes());
    let mut seen = vec![false; (a.len() + 1) * (b.len() + 1)];
    let mut queue = VecDeque::from([(0, 0, 0)]);
    while let Some((i, j, cost)) = queue.pop_front() {
        if i > a.len() || j > b.len() || std::mem::replace(&mut seen[i * (b.len() + 1) + j], true) {
            continue;
        }
        if (i, j) == (a.len(), b.len()) {
            return cost;
        }
        if a.get(i) == b.get(j) {
            queue.push_front((i + 1, j + 1, cost));
        } else {
            queue.extend([(i + 1, j, cost + 1), (i, j + 1, cost + 1), (i + 1, j + 1, cost + 1)]);
        }
    }
    unreachable!()
}
