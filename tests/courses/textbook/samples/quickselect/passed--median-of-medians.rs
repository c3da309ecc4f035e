// Median of the medians of fives: linear at worst.
fn nth_by_sorting<T: Ord + Clone>(few: &[T], k: usize) -> T {
    let mut few = few.to_vec();
    few.sort();
    few.swap_remove(k)
}

pub fn quickselect<T: Ord + Clone>(items: &[T], k: usize) -> T {
    if items.len() <= 10 {
        return nth_by_sorting(items, k);
    }
    let medians: Vec<T> = items.chunks(5).map(|five| nth_by_sorting(five, five.len() / 2)).collect();
    let pivot = quickselect(&medians, medians.len() / 2);
    let (mut low, mut high) = (Vec::new(), Vec::new());
    for item in items {
        if *item < pivot {
            low.push(item.clone());
        } else if *item > pivot {
            high.push(item.clone());
        }
    }
    let first_high = items.len() - high.len();
    if k < low.len() {
        quickselect(&low, k)
    } else if k >= first_high {
        quickselect(&high, k - first_high)
    } else {
        pivot
    }
}
