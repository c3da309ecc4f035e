type Point = (f64, f64);

pub fn closest_pair(points: &[(f64, f64)]) -> Option<f64> {
    let mut by_x = points.to_vec();
    by_x.sort_by(|p, q| p.0.total_cmp(&q.0));
    (points.len() > 1).then(|| closest(&by_x))
}

fn closest(by_x: &[Point]) -> f64 {
    if by_x.len() < 2 {
        return f64::INFINITY;
    }
    let (left, right) = by_x.split_at(by_x.len() / 2);
    let mut best = closest(left).min(closest(right));
    let mut strip: Vec<Point> = by_x.iter().copied().filter(|p| (p.0 - right[0].0).abs() <= best).collect();
    strip.sort_by(|p, q| p.1.total_cmp(&q.1));
    for (index, p) in strip.iter().enumerate() {
        for q in &strip[index + 1..] {
            if q.1 - p.1 > best {
                break;
            }
            best = best.min((p.0 - q.0).hypot(p.1 - q.1));
        }
    }
    best
}
