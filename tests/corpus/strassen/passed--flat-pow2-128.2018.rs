// Flat row-major storage with operators, padded to a power of two; cutoff 128.
use crate::ring::Ring;
use std::ops::{Add, Sub};

const LEAF: usize = 128;

struct Square<T> {
    n: usize,
    cells: Vec<T>,
}

impl<T: Ring> Square<T> {
    fn build(n: usize, f: impl Fn(usize, usize) -> T) -> Self {
        let mut cells = Vec::with_capacity(n * n);
        for i in 0..n {
            for j in 0..n {
                cells.push(f(i, j));
            }
        }
        Square { n, cells }
    }

    fn at(&self, i: usize, j: usize) -> T {
        self.cells[i * self.n + j]
    }

    fn quarter(&self, row: usize, col: usize) -> Self {
        let h = self.n / 2;
        Self::build(h, |i, j| self.at(row * h + i, col * h + j))
    }

    fn naive(&self, rhs: &Self) -> Self {
        Self::build(self.n, |i, j| {
            (0..self.n).map(|k| self.at(i, k) * rhs.at(k, j)).sum()
        })
    }

    fn times(&self, rhs: &Self) -> Self {
        if self.n <= LEAF {
            return self.naive(rhs);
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
        let p1 = a.times(&(f - h));
        let p2 = (a + b).times(h);
        let p3 = (c + d).times(e);
        let p4 = d.times(&(g - e));
        let p5 = (a + d).times(&(e + h));
        let p6 = (b - d).times(&(g + h));
        let p7 = (a - c).times(&(e + f));
        let parts = [
            [&(&p5 + &p4) - &(&p2 - &p6), &p1 + &p2],
            [&p3 + &p4, &(&p1 + &p5) - &(&p3 + &p7)],
        ];
        let half = self.n / 2;
        Self::build(self.n, |i, j| {
            parts[i / half][j / half].at(i % half, j % half)
        })
    }
}

impl<T: Ring> Add for &Square<T> {
    type Output = Square<T>;
    fn add(self, rhs: Self) -> Square<T> {
        Square::build(self.n, |i, j| self.at(i, j) + rhs.at(i, j))
    }
}

impl<T: Ring> Sub for &Square<T> {
    type Output = Square<T>;
    fn sub(self, rhs: Self) -> Square<T> {
        Square::build(self.n, |i, j| self.at(i, j) - rhs.at(i, j))
    }
}

pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let n = a.len();
    let size = n.next_power_of_two();
    let load = |m: &[Vec<T>]| {
        Square::build(
            size,
            |i, j| if i < n && j < n { m[i][j] } else { T::zero() },
        )
    };
    let product = load(a).times(&load(b));
    (0..n)
        .map(|i| (0..n).map(|j| product.at(i, j)).collect())
        .collect()
}
