use std::collections::BTreeSet;

pub fn balanced_tree<T: Ord + Clone>(ops: &[(bool, T)]) -> Vec<bool> {
    let mut set = BTreeSet::new();
    let mut found = Vec::new();
    for (insert, key) in ops {
        if *insert {
            set.insert(key);
        } else {
            found.push(set.contains(key));
        }
    }
    found
}
