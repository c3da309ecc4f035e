pub fn quicksort(items: &mut [i64]) {
    sort(items, &mut 1);
}

fn sort(items: &mut [i64], state: &mut u64) {
    if items.len() < 2 {
        return;
    }
    *state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
    let pivot = items[(*state >> 33) as usize % items.len()];
    let below = move_to_front(items, |item| item < pivot);
    let (low, rest) = items.split_at_mut(below);
    let equal = move_to_front(rest, |item| item == pivot);
    sort(low, state);
    sort(&mut rest[equal..], state);
}

fn move_to_front(items: &mut [i64], wanted: impl Fn(i64) -> bool) -> usize {
    let mut count = 0;
    for i in 0..items.len() {
        if wanted(items[i]) {
            items.swap(i, count);
            count += 1;
        }
    }
    count
}
