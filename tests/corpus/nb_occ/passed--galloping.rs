// Binary search for the start of the run, then doubling steps to bracket its end.
pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    let run = &sorted[sorted.partition_point(|e| e < value)..];
    let mut reach = 1;
    while run.get(reach - 1) == Some(value) {
        reach *= 2;
    }
    let mut known = reach / 2;
    let mut limit = (reach - 1).min(run.len());
    while known < limit {
        let probe = (known + limit) / 2;
        if &run[probe] == value {
            known = probe + 1;
        } else {
            limit = probe;
        }
    }
    known
}
