// A table of 26 moves for each state, then one look-up for each letter.
pub fn matching(haystack: &str, pattern: &str) -> Vec<usize> {
    let letter = |b: u8| (b - b'a') as usize;
    let m = pattern.len();
    let mut table = vec![[0usize; 26]; m + 1];
    let mut restart = 0;
    for (i, b) in pattern.bytes().enumerate() {
        if i > 0 {
            restart = table[restart][letter(b)];
        }
        table[i][letter(b)] = i + 1;
        table[i + 1] = table[restart];
    }
    let mut state = 0;
    let mut starts = vec![];
    for (i, b) in haystack.bytes().enumerate() {
        state = table[state][letter(b)];
        if state == m {
            starts.push(i + 1 - m);
        }
    }
    starts
}
