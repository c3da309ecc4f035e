// A full quicksort, then an index: it recurses on both sides, so n log n.
fn quicksort<T: Ord + Clone>(items: Vec<T>) -> Vec<T> {
    if items.len() <= 1 {
        return items;
    }
    let pivot = items[items.len() / 2].clone();
    let (mut low, mut same, mut high) = (vec![], vec![], vec![]);
    for item in items {
        match item.cmp(&pivot) {
            std::cmp::Ordering::Less => low.push(item),
            std::cmp::Ordering::Equal => same.push(item),
            std::cmp::Ordering::Greater => high.push(item),
        }
    }
    let mut all = quicksort(low);
    all.append(&mut same);
    all.append(&mut quicksort(high));
    all
}

pub fn quickselect<T: Ord + Clone>(items: &[T], k: usize) -> T {
    quicksort(items.to_vec()).swap_remove(k)
}
