/// The running totals of `items`, in O(n).
pub fn prefix_sums(items: &[i32]) -> Vec<i64> {
    let mut total = 0;
    let mut sums = Vec::with_capacity(items.len());
    for &item in items {
        total += i64::from(item);
        sums.push(total);
    }
    sums
}
