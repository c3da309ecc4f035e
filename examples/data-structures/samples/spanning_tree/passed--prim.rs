use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub fn spanning_tree(vertices: usize, edges: &[(usize, usize, u32)]) -> Vec<usize> {
    let mut around = vec![Vec::new(); vertices];
    for (index, &(a, b, weight)) in edges.iter().enumerate() {
        around[a].push(Reverse((weight, index, b)));
        around[b].push(Reverse((weight, index, a)));
    }
    let (mut is_inside, mut tree) = (vec![false; vertices], Vec::new());
    is_inside[0] = true;
    let mut waiting = BinaryHeap::from(around[0].clone());
    while let Some(Reverse((_, index, vertex))) = waiting.pop() {
        if !std::mem::replace(&mut is_inside[vertex], true) {
            tree.push(index);
            waiting.extend(&around[vertex]);
        }
    }
    tree
}
