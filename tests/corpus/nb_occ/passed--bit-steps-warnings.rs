// Builds each bound bit by bit, from the largest step down; has compiler warnings.
use std::collections::HashMap;

fn oldVersion<T: Ord>(arr: &[T], x: &T) -> usize {
    arr.iter().filter(|y| *y == x).count()
}

pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    let mut n = sorted.len();
    let unused = 0;
    let mut numLess = 0;
    let mut numLeq = 0;
    let mut step = n.next_power_of_two();
    while (step > 0) {
        if numLess + step <= n && sorted[numLess + step - 1] < *value {
            numLess += step;
        }
        if numLeq + step <= n && sorted[numLeq + step - 1] <= *value {
            numLeq += step;
        }
        step >>= 1;
    }
    return numLeq - numLess;
}
