// Binary insertion: n log n on sorted input.

pub fn insertion_sort<T: Ord>(s: &mut [T]) {
    for i in 1..s.len() {
        let p = s[..i].partition_point(|x| *x <= s[i]);
        s[p..=i].rotate_right(1)
    }
}
