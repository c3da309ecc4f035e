// Adds up each prefix from its start.
pub fn prefix_sums(items: &[i32]) -> Vec<i64> {
    (0..items.len()).map(|last| items[..=last].iter().map(|&item| i64::from(item)).sum()).collect()
}
