// Labels and member lists: the smaller list is relabelled, so each item moves at most log n times.
pub fn union_find(count: usize, ops: &[(bool, usize, usize)]) -> Vec<bool> {
    let mut label: Vec<usize> = (0..count).collect();
    let mut members: Vec<Vec<usize>> = (0..count).map(|i| vec![i]).collect();
    let mut out = Vec::new();
    for &(join, a, b) in ops {
        let (mut keep, mut gone) = (label[a], label[b]);
        if !join {
            out.push(keep == gone);
        } else if keep != gone {
            if members[keep].len() < members[gone].len() {
                (keep, gone) = (gone, keep);
            }
            for item in std::mem::take(&mut members[gone]) {
                label[item] = keep;
                members[keep].push(item);
            }
        }
    }
    out
}
