//! An exact field element that counts the operations done on it.

use std::cell::Cell;
use std::cmp::Ordering;
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, Mul, MulAssign, Neg, Sub, SubAssign};

pub const PRIME: i64 = 1_000_000_007;

/// An integer modulo [`PRIME`], ordered by its remainder.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counted(i64);

/// Subtractions count as additions, and divisions as multiplications.
#[derive(Clone, Copy, Default)]
pub struct Counts {
    pub additions: u64,
    pub multiplications: u64,
    pub comparisons: u64,
}

thread_local! {
    static COUNTS: Cell<Counts> = Cell::default();
}

/// The operations that `work` does.
pub fn count<R>(work: impl FnOnce() -> R) -> Counts {
    COUNTS.take();
    work();
    COUNTS.take()
}

/// The elements 1 to n.
pub fn ascending(n: u64) -> Vec<Counted> {
    (1..=n as i32).map(Counted::from).collect()
}

fn record(counter: fn(&mut Counts) -> &mut u64) {
    let mut counts = COUNTS.get();
    *counter(&mut counts) += 1;
    COUNTS.set(counts);
}

/// From PRIME = q·y + r, x/y is -q·x/r modulo PRIME, and r is smaller than y.
fn quotient(x: i64, y: i64) -> i64 {
    match y {
        1 => x,
        _ => quotient((PRIME - PRIME / y) * x % PRIME, PRIME % y),
    }
}

macro_rules! operator {
    ($trait:ident, $method:ident, $counter:ident, |$x:ident, $y:ident| $value:expr) => {
        impl $trait for Counted {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                record(|counts| &mut counts.$counter);
                let ($x, $y) = (self.0, other.0);
                Self($value.rem_euclid(PRIME))
            }
        }
    };
}

operator!(Add, add, additions, |x, y| x + y);
operator!(Sub, sub, additions, |x, y| x - y);
operator!(Mul, mul, multiplications, |x, y| x * y);
operator!(Div, div, multiplications, |x, y| quotient(x, y));

impl AddAssign for Counted {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl SubAssign for Counted {
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

impl MulAssign for Counted {
    fn mul_assign(&mut self, other: Self) {
        *self = *self * other;
    }
}

impl Neg for Counted {
    type Output = Self;

    fn neg(self) -> Self {
        Self(0) - self
    }
}

impl Sum for Counted {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self(0), Add::add)
    }
}

impl Product for Counted {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.fold(Self(1), Mul::mul)
    }
}

impl From<i32> for Counted {
    fn from(value: i32) -> Self {
        Self(i64::from(value).rem_euclid(PRIME))
    }
}

impl Ord for Counted {
    fn cmp(&self, other: &Self) -> Ordering {
        record(|counts| &mut counts.comparisons);
        self.0.cmp(&other.0)
    }
}

impl PartialOrd for Counted {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
