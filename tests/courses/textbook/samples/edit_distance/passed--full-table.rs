// The whole table, as a vector of rows.
pub fn edit_distance(a: &str, b: &str) -> usize {
    let a: Vec<char> = a.chars().collect();
    let b: Vec<char> = b.chars().collect();
    let mut d = vec![vec![0; b.len() + 1]; a.len() + 1];
    for i in 0..=a.len() {
        for j in 0..=b.len() {
            d[i][j] = if i == 0 || j == 0 {
                i + j
            } else if a[i - 1] == b[j - 1] {
                d[i - 1][j - 1]
            } else {
                1 + *[d[i - 1][j], d[i][j - 1], d[i - 1][j - 1]].iter().min().unwrap()
            };
        }
    }
    d[a.len()][b.len()]
}
