// Separate chaining, in a table that doubles when it holds two keys per bucket.
use std::collections::hash_map::DefaultHasher;
use std::hash::{Hash, Hasher};

struct Table {
    buckets: Vec<Vec<u64>>,
    len: usize,
}

impl Table {
    fn bucket(&mut self, key: u64) -> &mut Vec<u64> {
        let mut hasher = DefaultHasher::new();
        key.hash(&mut hasher);
        let index = hasher.finish() as usize % self.buckets.len();
        &mut self.buckets[index]
    }

    fn insert(&mut self, key: u64) {
        let bucket = self.bucket(key);
        if bucket.contains(&key) {
            return;
        }
        bucket.push(key);
        self.len += 1;
        if self.len > 2 * self.buckets.len() {
            let bigger = vec![Vec::new(); 2 * self.buckets.len()];
            for old in std::mem::replace(&mut self.buckets, bigger).into_iter().flatten() {
                self.bucket(old).push(old);
            }
        }
    }
}

pub fn hashing(values: &[u64]) -> usize {
    let mut table = Table { buckets: vec![Vec::new(); 16], len: 0 };
    values.iter().for_each(|&value| table.insert(value));
    table.len
}
