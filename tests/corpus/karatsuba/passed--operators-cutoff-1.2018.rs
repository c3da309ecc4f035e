// A number type with operators, recursing down to single digits.
use std::ops::{Add, Shl, Sub};

#[derive(Clone)]
struct Nat {
    digits: Vec<u32>,
    base: u32,
}

impl Nat {
    fn new(mut digits: Vec<u32>, base: u32) -> Nat {
        while let Some(0) = digits.last() {
            digits.pop();
        }
        Nat { digits, base }
    }

    fn at(&self, i: usize) -> i64 {
        self.digits.get(i).map_or(0, |&d| d.into())
    }

    fn from_columns(len: usize, base: u32, column: impl Fn(usize) -> i64) -> Nat {
        let mut carry = 0;
        let digits = (0..len)
            .map(|i| {
                let t = column(i) + carry;
                carry = t.div_euclid(base.into());
                t.rem_euclid(base.into()) as u32
            })
            .collect();
        Nat::new(digits, base)
    }

    fn cut(&self, k: usize) -> (Nat, Nat) {
        let (low, high) = self.digits.split_at(k.min(self.digits.len()));
        (
            Nat::new(low.to_vec(), self.base),
            Nat::new(high.to_vec(), self.base),
        )
    }

    fn times(&self, other: &Nat) -> Nat {
        let (n, m) = (self.digits.len(), other.digits.len());
        if n <= 1 {
            return Nat::from_columns(m + 1, self.base, |i| self.at(0) * other.at(i));
        }
        if m <= 1 {
            return other.times(self);
        }
        let k = n.max(m) / 2;
        let (b, a) = self.cut(k);
        let (d, c) = other.cut(k);
        let ac = a.times(&c);
        let bd = b.times(&d);
        let cross = (a + b).times(&(c + d)) - ac.clone() - bd.clone();
        (ac << (2 * k)) + (cross << k) + bd
    }
}

impl Add for Nat {
    type Output = Nat;
    fn add(self, o: Nat) -> Nat {
        let len = self.digits.len().max(o.digits.len()) + 1;
        Nat::from_columns(len, self.base, |i| self.at(i) + o.at(i))
    }
}

impl Sub for Nat {
    type Output = Nat;
    fn sub(self, o: Nat) -> Nat {
        Nat::from_columns(self.digits.len(), self.base, |i| self.at(i) - o.at(i))
    }
}

impl Shl<usize> for Nat {
    type Output = Nat;
    fn shl(self, k: usize) -> Nat {
        Nat::new([vec![0; k], self.digits].concat(), self.base)
    }
}

pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    Nat::new(a.to_vec(), base)
        .times(&Nat::new(b.to_vec(), base))
        .digits
}
