pub fn lcs(a: &[u8], b: &[u8]) -> usize {
    let next = |above: Vec<usize>, x: &u8| {
        let mut row = vec![0];
        for (j, y) in b.iter().enumerate() {
            row.push(if x == y { above[j] + 1 } else { row[j].max(above[j + 1]) });
        }
        row
    };
    a.iter().fold(vec![0; b.len() + 1], next)[b.len()]
}
