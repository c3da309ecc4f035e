// Folds the letters of `a` over a row, and builds a new row for each.
pub fn edit_distance(a: &str, b: &str) -> usize {
    let first: Vec<usize> = (0..=b.chars().count()).collect();
    let last = a.chars().fold(first, |above, x| {
        let mut row = vec![above[0] + 1];
        for (pair, y) in above.windows(2).zip(b.chars()) {
            let left = *row.last().unwrap();
            row.push((pair[0] + (x != y) as usize).min(pair[1] + 1).min(left + 1));
        }
        row
    });
    *last.last().unwrap()
}
