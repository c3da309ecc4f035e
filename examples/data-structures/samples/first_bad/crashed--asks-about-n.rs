pub fn first_bad(n: u64, is_bad: &mut dyn FnMut(u64) -> bool) -> Option<u64> {
    let (mut low, mut high) = (0, n);
    while low < high {
        let middle = low + (high - low) / 2;
        if is_bad(middle) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    is_bad(low).then_some(low)
}
