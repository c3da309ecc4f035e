// A skew heap whose nodes are indices into the operations: amortised O(log n) each.
const NIL: usize = usize::MAX;

fn merge<T: Ord>(keys: &[Option<T>], kids: &mut [(usize, usize)], a: usize, b: usize) -> usize {
    if a == NIL {
        return b;
    }
    if b == NIL {
        return a;
    }
    if keys[b] < keys[a] {
        return merge(keys, kids, b, a);
    }
    let (left, right) = kids[a];
    let merged = merge(keys, kids, right, b);
    kids[a] = (merged, left);
    a
}

pub fn heap<T: Ord + Clone>(ops: &[Option<T>]) -> Vec<T> {
    let mut kids = vec![(NIL, NIL); ops.len()];
    let mut root = NIL;
    let mut result = vec![];
    for i in 0..ops.len() {
        if ops[i].is_some() {
            root = merge(ops, &mut kids, root, i);
        } else if root != NIL {
            result.push(ops[root].clone().unwrap());
            let (left, right) = kids[root];
            root = merge(ops, &mut kids, left, right);
        }
    }
    result
}
