/// The running totals of `items`, in O(n).
pub fn prefix_sums(items: &[i32]) -> Vec<i64> {
    // Replace these two lines with your solution.
    let _ = items;
    todo!()
}
