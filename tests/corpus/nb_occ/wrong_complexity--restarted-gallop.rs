// Gallops, and starts again from a step of 1 after each overshoot: log squared.
fn advance<T, F: Fn(&T) -> bool>(v: &[T], ok: F) -> usize {
    let mut pos = 0;
    while pos < v.len() && ok(&v[pos]) {
        let mut step = 1;
        while pos + 2 * step <= v.len() && ok(&v[pos + 2 * step - 1]) {
            step *= 2;
        }
        pos += step;
    }
    pos
}

pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    let end = advance(sorted, |e| e <= value);
    let begin = advance(sorted, |e| e < value);
    end - begin
}
