// Computes the low product again instead of keeping it: four products, so quadratic.
use std::ops::{Add, Shl, Sub};

#[derive(Clone)]
struct BigNum {
    digits: Vec<u32>,
    base: u32,
}

impl BigNum {
    fn new(mut digits: Vec<u32>, base: u32) -> BigNum {
        while let Some(0) = digits.last() {
            digits.pop();
        }
        BigNum { digits, base }
    }

    fn at(&self, i: usize) -> i64 {
        self.digits.get(i).map_or(0, |&d| d.into())
    }

    fn from_columns(len: usize, base: u32, column: impl Fn(usize) -> i64) -> BigNum {
        let mut carry = 0;
        let digits = (0..len)
            .map(|i| {
                let t = column(i) + carry;
                carry = t.div_euclid(base.into());
                t.rem_euclid(base.into()) as u32
            })
            .collect();
        BigNum::new(digits, base)
    }

    fn halves(&self, k: usize) -> (BigNum, BigNum) {
        let (low, high) = self.digits.split_at(k.min(self.digits.len()));
        (
            BigNum::new(low.to_vec(), self.base),
            BigNum::new(high.to_vec(), self.base),
        )
    }

    fn mult(&self, other: &BigNum) -> BigNum {
        let (n, m) = (self.digits.len(), other.digits.len());
        if n <= 1 {
            return BigNum::from_columns(m + 1, self.base, |i| self.at(0) * other.at(i));
        }
        if m <= 1 {
            return other.mult(self);
        }
        let k = n.max(m) / 2;
        let (b, a) = self.halves(k);
        let (d, c) = other.halves(k);
        let ac = a.mult(&c);
        let middle = (a + b.clone()).mult(&(c + d.clone())) - ac.clone() - b.mult(&d);
        (ac << (2 * k)) + (middle << k) + b.mult(&d)
    }
}

impl Add for BigNum {
    type Output = BigNum;
    fn add(self, o: BigNum) -> BigNum {
        let len = self.digits.len().max(o.digits.len()) + 1;
        BigNum::from_columns(len, self.base, |i| self.at(i) + o.at(i))
    }
}

impl Sub for BigNum {
    type Output = BigNum;
    fn sub(self, o: BigNum) -> BigNum {
        BigNum::from_columns(self.digits.len(), self.base, |i| self.at(i) - o.at(i))
    }
}

impl Shl<usize> for BigNum {
    type Output = BigNum;
    fn shl(self, k: usize) -> BigNum {
        BigNum::new([vec![0; k], self.digits].concat(), self.base)
    }
}

pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    BigNum::new(a.to_vec(), base)
        .mult(&BigNum::new(b.to_vec(), base))
        .digits
}
