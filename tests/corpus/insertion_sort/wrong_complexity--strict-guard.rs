// Skips only when strictly greater than the last; scans from the front otherwise: quadratic on repeats.

pub fn insertion_sort<T: Ord>(s: &mut [T]) {
    for i in 1..s.len() {
        if s[i - 1] < s[i] {
            continue;
        }
        let p = s[..i].iter().position(|x| *x > s[i]).unwrap_or(i);
        s[p..=i].rotate_right(1)
    }
}
