use std::collections::HashMap;

pub fn closest_pair(points: &[(f64, f64)]) -> Option<f64> {
    let mut points = points.to_vec();
    crate::random::shuffle(&mut points);
    let distance = |p: (f64, f64), q: (f64, f64)| (p.0 - q.0).hypot(p.1 - q.1);
    let mut best = distance(*points.first()?, *points.get(1)?);
    let cell = |p: (f64, f64), side: f64| ((p.0 / side).floor() as i128, (p.1 / side).floor() as i128);
    let mut grid: HashMap<(i128, i128), Vec<(f64, f64)>> = HashMap::new();
    for (index, &p) in points.iter().enumerate() {
        if best == 0.0 {
            break;
        }
        let (x, y) = cell(p, best);
        let around = (0..9).filter_map(|step| grid.get(&(x + step % 3 - 1, y + step / 3 - 1))).flatten();
        let nearest = around.map(|&q| distance(p, q)).fold(best, f64::min);
        if nearest < best {
            best = nearest;
            grid.clear();
            points[..index].iter().for_each(|&q| grid.entry(cell(q, best)).or_default().push(q));
        }
        grid.entry(cell(p, best)).or_default().push(p);
    }
    Some(best)
}
