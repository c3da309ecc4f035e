use std::collections::BTreeSet;

/// In the order of the floats.
fn key(y: f64) -> i64 {
    let bits = y.to_bits() as i64;
    if bits < 0 {
        -(bits & i64::MAX)
    } else {
        bits
    }
}

pub fn closest_pair(points: &[(f64, f64)]) -> Option<f64> {
    let mut sorted = points.to_vec();
    sorted.sort_by(|p, q| p.partial_cmp(q).unwrap());
    let (mut best, mut oldest, mut near) = (f64::INFINITY, 0, BTreeSet::<(i64, usize)>::new());
    for (index, &(x, y)) in sorted.iter().enumerate() {
        while oldest < index && x - sorted[oldest].0 >= best {
            near.remove(&(key(sorted[oldest].1), oldest));
            oldest += 1;
        }
        for &(_, other) in near.range((key(y - best), 0)..=(key(y + best), usize::MAX)) {
            best = best.min((x - sorted[other].0).hypot(y - sorted[other].1));
        }
        near.insert((key(y), index));
    }
    (points.len() > 1).then_some(best)
}
