fn last_row<'a>(a: impl Iterator<Item = &'a u8>, b: &[u8]) -> Vec<usize> {
    let mut row = vec![0; b.len() + 1];
    for x in a {
        let mut corner = 0;
        for j in 0..b.len() {
            let best = if *x == b[j] { corner + 1 } else { row[j].max(row[j + 1]) };
            corner = std::mem::replace(&mut row[j + 1], best);
        }
    }
    row
}

pub fn lcs(a: &[u8], b: &[u8]) -> usize {
    if a.len() < 2 || b.is_empty() {
        return usize::from(a.first().is_some_and(|x| b.contains(x)));
    }
    let (top, bottom) = a.split_at(a.len() / 2);
    let backwards: Vec<u8> = b.iter().rev().copied().collect();
    let (down, up) = (last_row(top.iter(), b), last_row(bottom.iter().rev(), &backwards));
    let cut = (0..=b.len()).max_by_key(|&j| down[j] + up[b.len() - j]).unwrap();
    drop((down, up, backwards));
    lcs(top, &b[..cut]) + lcs(bottom, &b[cut..])
}
