// A sorted vector: the search is logarithmic, but insert and remove(0) move the items after them, so n^2.
pub fn heap<T: Ord + Clone>(ops: &[Option<T>]) -> Vec<T> {
    let mut queue: Vec<T> = Vec::new();
    let mut out = Vec::new();
    for op in ops {
        if let Some(item) = op {
            let at = queue.partition_point(|other| other <= item);
            queue.insert(at, item.clone());
        } else if !queue.is_empty() {
            out.push(queue.remove(0));
        }
    }
    out
}
