use crate::ring::Ring;

/// Multiplies two square matrices by Strassen's method.
///
/// - Input: two n x n matrices, as rows. n is any size from 0, odd ones included.
/// - Output: the n x n product, as rows.
/// - Complexity: O(n^log2(7)).
/// - Cutoff: you may use the plain product up to n = 128.
pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    // Replace these two lines with your solution.
    let _ = (a, b);
    todo!()
}

#[cfg(test)]
mod tests {
    use super::strassen;

    // These matrices are small: lower your cutoff to 1 to test the recursion.

    #[test]
    fn two_by_two() {
        let a = [vec![1_i64, 2], vec![3, 4]];
        let b = [vec![5, 6], vec![7, 8]];
        assert_eq!(strassen(&a, &b), [[19, 22], [43, 50]]);
    }

    #[test]
    fn odd_size() {
        let a = [vec![1_i64, 2, 3], vec![4, 5, 6], vec![7, 8, 9]];
        let b = [vec![2, 0, 1], vec![-1, 3, 0], vec![0, 1, -2]];
        assert_eq!(strassen(&a, &b), [[0, 9, -5], [3, 21, -8], [6, 33, -11]]);
    }

    #[test]
    fn smallest_sizes() {
        assert!(strassen::<i64>(&[], &[]).is_empty());
        assert_eq!(strassen(&[vec![6_i64]], &[vec![7]]), [[42]]);
    }
}
