// In-place merge by rotation: quadratic moves.

pub fn merge_sort<T: Ord + Clone>(s: &[T]) -> Vec<T> {
    fn g<T: Ord>(s: &mut [T]) {
        let n = s.len();
        if n < 2 {
            return;
        }
        let mut m = n / 2;
        g(&mut s[..m]);
        g(&mut s[m..]);
        let mut i = 0;
        while i < m && m < n {
            if s[m] < s[i] {
                s[i..=m].rotate_right(1);
                m += 1
            }
            i += 1
        }
    }
    let mut v = s.to_vec();
    g(&mut v);
    v
}
