// Binary insertion with rotate, guarded by one comparison.

pub fn insertion_sort<T: Ord>(s: &mut [T]) {
    for i in 1..s.len() {
        if s[i - 1] > s[i] {
            let p = s[..i].partition_point(|x| *x <= s[i]);
            s[p..=i].rotate_right(1)
        }
    }
}
