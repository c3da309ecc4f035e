// Takes out only the pivot itself, and keeps its ties on the high side: n^2 when all are equal.
pub fn quickselect<T: Ord + Clone>(items: &[T], mut k: usize) -> T {
    let mut rest: Vec<&T> = items.iter().collect();
    loop {
        let pivot = rest.swap_remove(rest.len() / 2);
        let (low, high): (Vec<&T>, Vec<&T>) = rest.into_iter().partition(|&x| x < pivot);
        if k == low.len() {
            return pivot.clone();
        } else if k < low.len() {
            rest = low;
        } else {
            k -= low.len() + 1;
            rest = high;
        }
    }
}
