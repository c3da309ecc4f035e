pub fn first_bad(n: u64, is_bad: &mut dyn FnMut(u64) -> bool) -> Option<u64> {
    (0..n).find(|&version| is_bad(version))
}
