pub fn quickselect<T: Ord + Clone>(items: &[T], k: usize) -> T {
    let mut items = items.to_vec();
    let (mut low, mut high, k) = (0, items.len() as isize - 1, k as isize);
    while low < high {
        let pivot = items[crate::random::between(low as i64, high as i64) as usize].clone();
        let (mut i, mut j) = (low, high);
        while i <= j {
            while items[i as usize] < pivot {
                i += 1;
            }
            while items[j as usize] > pivot {
                j -= 1;
            }
            if i <= j {
                items.swap(i as usize, j as usize);
                (i, j) = (i + 1, j - 1);
            }
        }
        if j < k {
            low = i;
        }
        if k < i {
            high = j;
        }
    }
    items.swap_remove(k as usize)
}
