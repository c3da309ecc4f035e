// A skip list with xorshift coin flips: expected O(log n) each.
const LEVELS: usize = 24;

pub fn balanced_tree<T: Ord + Clone>(ops: &[(bool, T)]) -> Vec<bool> {
    // Node 0 is the head, so a link to 0 ends a level. Node i holds keys[i - 1].
    let mut next: Vec<Vec<usize>> = vec![vec![0; LEVELS]];
    let mut keys: Vec<T> = Vec::new();
    let mut top = 1;
    let mut state = 0x2545_f491_4f6c_dd1d_u64;
    let mut out = Vec::new();
    for (insert, key) in ops {
        let mut before = [0; LEVELS];
        let mut at = 0;
        for level in (0..top).rev() {
            while next[at][level] != 0 && keys[next[at][level] - 1] < *key {
                at = next[at][level];
            }
            before[level] = at;
        }
        let found = next[at][0] != 0 && keys[next[at][0] - 1] == *key;
        if !*insert {
            out.push(found);
        } else if !found {
            state ^= state << 13;
            state ^= state >> 7;
            state ^= state << 17;
            let height = (state.trailing_ones() as usize + 1).min(LEVELS);
            top = top.max(height);
            keys.push(key.clone());
            let links =
                (0..height).map(|level| std::mem::replace(&mut next[before[level]][level], keys.len())).collect();
            next.push(links);
        }
    }
    out
}
