// Linear probing with a multiplicative hash, in a table of 1,024 slots that doubles at 70% full.
fn place(slots: &mut [Option<u64>], key: u64) -> bool {
    let bits = slots.len().trailing_zeros();
    let mut i = (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - bits)) as usize;
    while let Some(other) = slots[i] {
        if other == key {
            return false;
        }
        i = (i + 1) % slots.len();
    }
    slots[i] = Some(key);
    true
}

pub fn hashing(values: &[u64]) -> usize {
    let mut slots = vec![None; 1024];
    let mut count = 0;
    for &value in values {
        if place(&mut slots, value) {
            count += 1;
        }
        if count * 10 > slots.len() * 7 {
            let mut bigger = vec![None; slots.len() * 2];
            for key in slots.into_iter().flatten() {
                place(&mut bigger, key);
            }
            slots = bigger;
        }
    }
    count
}
