// Galloping that restarts from step 1 after each overshoot: log squared.

pub fn nb_occ<T: Ord>(s: &[T], v: &T) -> usize {
    let a = s.partition_point(|x| x < v);
    let mut b = a;
    let mut k = 1;
    loop {
        if b + k <= s.len() && s[b + k - 1] == *v {
            b += k;
            k *= 2
        } else if k == 1 {
            break;
        } else {
            k = 1
        }
    }
    b - a
}
