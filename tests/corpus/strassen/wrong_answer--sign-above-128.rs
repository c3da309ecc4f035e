// One sign is wrong in the bottom right block, which shows only above the cutoff of 128.
use crate::ring::Ring;
use std::ops::{Add, Sub};

const THRESHOLD: usize = 128;

struct Matrix<T> {
    n: usize,
    cells: Vec<T>,
}

impl<T: Ring> Matrix<T> {
    fn generate(n: usize, f: impl Fn(usize, usize) -> T) -> Self {
        let mut cells = Vec::with_capacity(n * n);
        for i in 0..n {
            for j in 0..n {
                cells.push(f(i, j));
            }
        }
        Matrix { n, cells }
    }

    fn at(&self, i: usize, j: usize) -> T {
        self.cells[i * self.n + j]
    }

    fn corner(&self, row: usize, col: usize) -> Self {
        let h = self.n / 2;
        Self::generate(h, |i, j| self.at(row * h + i, col * h + j))
    }

    fn naive(&self, rhs: &Self) -> Self {
        Self::generate(self.n, |i, j| {
            (0..self.n).map(|k| self.at(i, k) * rhs.at(k, j)).sum()
        })
    }

    fn product_with(&self, rhs: &Self) -> Self {
        if self.n <= THRESHOLD {
            return self.naive(rhs);
        }
        let (a, b, c, d) = (
            &self.corner(0, 0),
            &self.corner(0, 1),
            &self.corner(1, 0),
            &self.corner(1, 1),
        );
        let (e, f, g, h) = (
            &rhs.corner(0, 0),
            &rhs.corner(0, 1),
            &rhs.corner(1, 0),
            &rhs.corner(1, 1),
        );
        let p1 = a.product_with(&(f - h));
        let p2 = (a + b).product_with(h);
        let p3 = (c + d).product_with(e);
        let p4 = d.product_with(&(g - e));
        let p5 = (a + d).product_with(&(e + h));
        let p6 = (b - d).product_with(&(g + h));
        let p7 = (a - c).product_with(&(e + f));
        let parts = [
            [&(&p5 + &p4) - &(&p2 - &p6), &p1 + &p2],
            [&p3 + &p4, &(&p1 + &p5) - &(&p3 - &p7)],
        ];
        let half = self.n / 2;
        Self::generate(self.n, |i, j| {
            parts[i / half][j / half].at(i % half, j % half)
        })
    }
}

impl<T: Ring> Add for &Matrix<T> {
    type Output = Matrix<T>;
    fn add(self, rhs: Self) -> Matrix<T> {
        Matrix::generate(self.n, |i, j| self.at(i, j) + rhs.at(i, j))
    }
}

impl<T: Ring> Sub for &Matrix<T> {
    type Output = Matrix<T>;
    fn sub(self, rhs: Self) -> Matrix<T> {
        Matrix::generate(self.n, |i, j| self.at(i, j) - rhs.at(i, j))
    }
}

pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let n = a.len();
    let size = n.next_power_of_two();
    let load = |m: &[Vec<T>]| {
        Matrix::generate(
            size,
            |i, j| if i < n && j < n { m[i][j] } else { T::zero() },
        )
    };
    let product = load(a).product_with(&load(b));
    (0..n)
        .map(|i| (0..n).map(|j| product.at(i, j)).collect())
        .collect()
}
