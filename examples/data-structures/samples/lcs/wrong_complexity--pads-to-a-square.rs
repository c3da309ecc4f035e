// score: 7
pub fn lcs(a: &[u8], b: &[u8]) -> usize {
    let side = a.len().max(b.len());
    let padded = |bytes: &[u8], filler: u16| -> Vec<u16> {
        (0..side).map(|i| bytes.get(i).map_or(filler, |&x| x.into())).collect()
    };
    let (a, b) = (&padded(a, 256), &padded(b, 257));
    let (mut above, mut row) = (vec![0; b.len() + 1], vec![0; b.len() + 1]);
    for x in a {
        for (j, y) in b.iter().enumerate() {
            row[j + 1] = if x == y { above[j] + 1 } else { row[j].max(above[j + 1]) };
        }
        std::mem::swap(&mut above, &mut row);
    }
    above[b.len()]
}
