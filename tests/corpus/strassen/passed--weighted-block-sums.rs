// Takes each sum of blocks from a table of weights, so near its cutoff n^2 products lift the total over 7x.
use crate::ring::Ring;

/// For each product, the weights of the four blocks of `a`, of `b` and of the answer.
const WEIGHTS: [[[i32; 4]; 3]; 7] = [
    [[1, 0, 0, 1], [1, 0, 0, 1], [1, 0, 0, 1]],
    [[0, 0, 1, 1], [1, 0, 0, 0], [0, 0, 1, -1]],
    [[1, 0, 0, 0], [0, 1, 0, -1], [0, 1, 0, 1]],
    [[0, 0, 0, 1], [-1, 0, 1, 0], [1, 0, 1, 0]],
    [[1, 1, 0, 0], [0, 0, 0, 1], [-1, 1, 0, 0]],
    [[-1, 0, 1, 0], [1, 1, 0, 0], [0, 0, 0, 1]],
    [[0, 1, 0, -1], [0, 0, 1, 1], [1, 0, 0, 0]],
];

pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let (size, half) = (a.len(), a.len().div_ceil(2));
    let cells = || (0..size).flat_map(move |row| (0..size).map(move |column| (row, column)));
    let weight = |of: [i32; 4], row: usize, column: usize| T::from(of[row / half * 2 + column / half]);
    let mut answer = vec![vec![T::zero(); size]; size];
    if size <= 120 {
        for (row, column) in cells() {
            answer[row][column] = (0..size).map(|k| a[row][k] * b[k][column]).sum();
        }
        return answer;
    }
    for [left, right, out] in WEIGHTS {
        let [left, right] = [(a, left), (b, right)].map(|(matrix, weights)| {
            let mut block = vec![vec![T::zero(); half]; half];
            for (row, column) in cells() {
                block[row % half][column % half] += weight(weights, row, column) * matrix[row][column];
            }
            block
        });
        let product = strassen(&left, &right);
        for (row, column) in cells() {
            answer[row][column] += weight(out, row, column) * product[row % half][column % half];
        }
    }
    answer
}
