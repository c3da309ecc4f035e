// Clones the row above for every cell, so n^3.
fn cell(above: Vec<usize>, left: usize, j: usize, cost: usize) -> usize {
    (above[j] + cost).min(above[j + 1] + 1).min(left + 1)
}

pub fn edit_distance(a: &str, b: &str) -> usize {
    let mut above: Vec<usize> = (0..=b.len()).collect();
    for (i, x) in a.bytes().enumerate() {
        let mut row = vec![i + 1];
        for (j, y) in b.bytes().enumerate() {
            row.push(cell(above.clone(), row[j], j, (x != y) as usize));
        }
        above = row;
    }
    above[b.len()]
}
