pub fn first_bad(n: u64, is_bad: &mut dyn FnMut(u64) -> bool) -> Option<u64> {
    let mut good = 0_u64;
    for bit in (0..64).rev() {
        let more = good | 1 << bit;
        if more <= n && !is_bad(more - 1) {
            good = more;
        }
    }
    (good < n).then_some(good)
}
