// Sorted runs of sizes 1, 2, 4, ...: a lookup does a binary search in each of log n runs, so n log^2 n.
pub fn balanced_tree<T: Ord + Clone>(ops: &[(bool, T)]) -> Vec<bool> {
    let mut runs: Vec<Vec<T>> = Vec::new();
    let mut out = Vec::new();
    for (insert, key) in ops {
        let found = runs.iter().any(|run| run.binary_search(key).is_ok());
        if !insert {
            out.push(found);
        } else if !found {
            let mut run = vec![key.clone()];
            while runs.last().is_some_and(|last| last.len() == run.len()) {
                run.extend(runs.pop().unwrap());
                run.sort();
            }
            runs.push(run);
        }
    }
    out
}
