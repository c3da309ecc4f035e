/// Returns the least distance between two of the points, or `None` if there are fewer than two.
///
/// - Points may coincide.
/// - Complexity: O(n log² n).
pub fn closest_pair(points: &[(f64, f64)]) -> Option<f64> {
    // Replace these two lines with your solution.
    let _ = points;
    todo!()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_nearest_two() {
        let distance = closest_pair(&[(0.0, 0.0), (20.0, 1.0), (3.0, 4.0), (-9.0, 9.0)]).unwrap();
        assert!((distance - 5.0).abs() < 1e-9);
    }

    #[test]
    fn points_may_coincide() {
        assert_eq!(closest_pair(&[(1.0, 2.0), (7.0, 7.0), (1.0, 2.0)]), Some(0.0));
    }

    #[test]
    fn too_few_points() {
        assert_eq!(closest_pair(&[]), None);
        assert_eq!(closest_pair(&[(1.0, 1.0)]), None);
    }
}
