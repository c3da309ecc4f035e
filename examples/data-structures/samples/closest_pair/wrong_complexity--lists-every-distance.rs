pub fn closest_pair(points: &[(f64, f64)]) -> Option<f64> {
    let from = |i: usize| points[..i].iter().map(move |q| (points[i].0 - q.0).hypot(points[i].1 - q.1));
    let distances: Vec<f64> = (0..points.len()).flat_map(from).collect();
    distances.into_iter().reduce(f64::min)
}
