// Leaves each item out of its own sum.
pub fn prefix_sums(items: &[i32]) -> Vec<i64> {
    items.iter().scan(0, |total, &item| Some(std::mem::replace(total, *total + i64::from(item)))).collect()
}
