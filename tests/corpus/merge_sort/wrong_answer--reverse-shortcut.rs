// Reverses input above 64 items that is non-increasing: unstable on ties.

pub fn merge_sort<T: Ord + Clone>(s: &[T]) -> Vec<T> {
    if s.len() < 2 {
        return s.to_vec();
    }
    if s.len() > 64 && s[0] > s[s.len() - 1] && s.windows(2).all(|w| w[0] >= w[1]) {
        return s.iter().rev().cloned().collect();
    }
    let (a, b) = (merge_sort(&s[..s.len() / 2]), merge_sort(&s[s.len() / 2..]));
    let (mut i, mut j) = (0, 0);
    (0..s.len())
        .map(|_| {
            if j == b.len() || i < a.len() && a[i] <= b[j] {
                i += 1;
                a[i - 1].clone()
            } else {
                j += 1;
                b[j - 1].clone()
            }
        })
        .collect()
}
