pub fn first_bad(n: u64, is_bad: &mut dyn FnMut(u64) -> bool) -> Option<u64> {
    let versions: Vec<u64> = (0..n).collect();
    versions.get(versions.partition_point(|&version| !is_bad(version))).copied()
}
