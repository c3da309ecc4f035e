// Fills a band around the diagonal, and doubles it until the answer fits: n times the distance.
const FAR: usize = usize::MAX / 2;

fn banded(a: &[u8], b: &[u8], band: usize) -> usize {
    let mut above: Vec<usize> = (0..=b.len()).collect();
    for i in 1..=a.len() {
        let mut row = vec![FAR; b.len() + 1];
        row[0] = i;
        for j in i.saturating_sub(band).max(1)..=b.len().min(i + band) {
            row[j] = (above[j - 1] + usize::from(a[i - 1] != b[j - 1])).min(above[j] + 1).min(row[j - 1] + 1);
        }
        above = row;
    }
    above[b.len()]
}

pub fn edit_distance(a: &str, b: &str) -> usize {
    let mut band = a.len().max(b.len()) / 8 + 1;
    loop {
        let distance = banded(a.as_bytes(), b.as_bytes(), band);
        if distance <= band {
            return distance;
        }
        band *= 2;
    }
}
