// Strassen at powers of two, the triple loop at every other size: cubic on those.
use crate::ring::Ring;
use std::ops::{Add, Sub};

const LEAF: usize = 16;

struct Mat<T> {
    n: usize,
    data: Vec<T>,
}

impl<T: Ring> Mat<T> {
    fn from_fn(n: usize, f: impl Fn(usize, usize) -> T) -> Self {
        let mut data = Vec::with_capacity(n * n);
        for i in 0..n {
            for j in 0..n {
                data.push(f(i, j));
            }
        }
        Mat { n, data }
    }

    fn at(&self, i: usize, j: usize) -> T {
        self.data[i * self.n + j]
    }

    fn quarter(&self, row: usize, col: usize) -> Self {
        let h = self.n / 2;
        Self::from_fn(h, |i, j| self.at(row * h + i, col * h + j))
    }

    fn slow_mul(&self, rhs: &Self) -> Self {
        Self::from_fn(self.n, |i, j| {
            (0..self.n).map(|k| self.at(i, k) * rhs.at(k, j)).sum()
        })
    }

    fn fast_mul(&self, rhs: &Self) -> Self {
        if self.n <= LEAF || !self.n.is_power_of_two() {
            return self.slow_mul(rhs);
        }
        let (a, b, c, d) = (
            &self.quarter(0, 0),
            &self.quarter(0, 1),
            &self.quarter(1, 0),
            &self.quarter(1, 1),
        );
        let (e, f, g, h) = (
            &rhs.quarter(0, 0),
            &rhs.quarter(0, 1),
            &rhs.quarter(1, 0),
            &rhs.quarter(1, 1),
        );
        let p1 = a.fast_mul(&(f - h));
        let p2 = (a + b).fast_mul(h);
        let p3 = (c + d).fast_mul(e);
        let p4 = d.fast_mul(&(g - e));
        let p5 = (a + d).fast_mul(&(e + h));
        let p6 = (b - d).fast_mul(&(g + h));
        let p7 = (a - c).fast_mul(&(e + f));
        let parts = [
            [&(&p5 + &p4) - &(&p2 - &p6), &p1 + &p2],
            [&p3 + &p4, &(&p1 + &p5) - &(&p3 + &p7)],
        ];
        let half = self.n / 2;
        Self::from_fn(self.n, |i, j| {
            parts[i / half][j / half].at(i % half, j % half)
        })
    }
}

impl<T: Ring> Add for &Mat<T> {
    type Output = Mat<T>;
    fn add(self, rhs: Self) -> Mat<T> {
        Mat::from_fn(self.n, |i, j| self.at(i, j) + rhs.at(i, j))
    }
}

impl<T: Ring> Sub for &Mat<T> {
    type Output = Mat<T>;
    fn sub(self, rhs: Self) -> Mat<T> {
        Mat::from_fn(self.n, |i, j| self.at(i, j) - rhs.at(i, j))
    }
}

pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let n = a.len();
    let load = |m: &[Vec<T>]| Mat::from_fn(n, |i, j| m[i][j]);
    let product = load(a).fast_mul(&load(b));
    (0..n)
        .map(|i| (0..n).map(|j| product.at(i, j)).collect())
        .collect()
}
