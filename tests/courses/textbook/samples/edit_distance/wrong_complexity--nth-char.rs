// Reads each letter with chars().nth(), which walks the text, so n^3.
pub fn edit_distance(a: &str, b: &str) -> usize {
    let (n, m) = (a.len(), b.len());
    let mut previous: Vec<usize> = (0..=m).collect();
    for i in 0..n {
        let mut current = vec![i + 1; m + 1];
        for j in 0..m {
            let same = a.chars().nth(i) == b.chars().nth(j);
            current[j + 1] = (previous[j] + !same as usize).min(previous[j + 1] + 1).min(current[j] + 1);
        }
        previous = current;
    }
    previous[m]
}
