// A binary heap whose array is a BTreeMap: each of the log n steps of a sift costs log n, so n log^2 n.
use std::collections::BTreeMap;

pub fn heap<T: Ord + Clone>(ops: &[Option<T>]) -> Vec<T> {
    let mut slots: BTreeMap<usize, &T> = BTreeMap::new();
    let mut out = Vec::new();
    for op in ops {
        let len = slots.len();
        if let Some(item) = op {
            let mut i = len + 1;
            while i > 1 && slots[&(i / 2)] > item {
                slots.insert(i, slots[&(i / 2)]);
                i /= 2;
            }
            slots.insert(i, item);
        } else if let Some(last) = slots.remove(&len) {
            if len == 1 {
                out.push(last.clone());
                continue;
            }
            out.push(slots[&1].clone());
            let mut i = 1;
            while 2 * i < len {
                let child = (2 * i..len.min(2 * i + 2)).min_by_key(|c| slots[c]).unwrap();
                let least = slots[&child];
                if last <= least {
                    break;
                }
                slots.insert(i, least);
                i = child;
            }
            slots.insert(i, last);
        }
    }
    out
}
