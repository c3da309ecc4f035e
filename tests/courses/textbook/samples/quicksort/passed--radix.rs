// A counting radix sort on bytes, with insertion sort below 200 items: linear.
pub fn quicksort(items: &mut [i64]) {
    if items.len() < 200 {
        for i in 1..items.len() {
            for j in (0..i).rev() {
                if items[j] <= items[j + 1] {
                    break;
                }
                items.swap(j, j + 1);
            }
        }
        return;
    }
    let mut buffer = vec![0; items.len()];
    for pass in 0..8 {
        let digit = |x: i64| ((x ^ i64::MIN) as u64 >> (8 * pass)) as usize & 0xff;
        let mut start = [0; 257];
        for &x in items.iter() {
            start[digit(x) + 1] += 1;
        }
        for d in 0..256 {
            start[d + 1] += start[d];
        }
        for &x in items.iter() {
            buffer[start[digit(x)]] = x;
            start[digit(x)] += 1;
        }
        items.copy_from_slice(&buffer);
    }
}
