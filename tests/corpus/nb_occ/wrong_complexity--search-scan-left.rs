// Finds the end of the run and walks left: linear in the length of the run.
pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    let mut a = 0;
    let mut b = sorted.len();
    while a != b {
        let c = (a + b) / 2;
        if sorted[c] > *value {
            b = c
        } else {
            a = c + 1
        }
    }
    let mut count = 0;
    while a > 0 && sorted[a - 1] == *value {
        a -= 1;
        count += 1;
    }
    count
}
