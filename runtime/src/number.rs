//! The element of ring and field exercises: an integer modulo a prime, which counts its operations.
//!
//! The operations are never inlined. That keeps them out of the instrumented code, and their
//! counting stops the optimiser from merging two equal calls of a student's function.

use std::fmt;
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use crate::meters::count;
use crate::protocol::{reply, MODULUS, PLAIN_MAGNITUDE};
use crate::wire::scalar;

#[derive(Clone, Copy, Default)]
pub struct Number(u64);

impl Number {
    /// `value` must be less than twice the modulus.
    #[inline(always)]
    fn reduced(value: u64) -> Self {
        Self(value.min(value.wrapping_sub(MODULUS)))
    }

    fn from_signed(value: i64) -> Self {
        Self(value.rem_euclid(MODULUS as i64) as u64)
    }

    /// The representative nearest to zero.
    fn signed(self) -> i64 {
        self.0 as i64 - if self.0 > MODULUS / 2 { MODULUS as i64 } else { 0 }
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self::reduced(self.0 + other.0)
    }

    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        Self::reduced(self.0 + MODULUS - other.0)
    }

    #[inline(always)]
    fn times(self, other: Self) -> Self {
        let product = u128::from(self.0) * u128::from(other.0);
        Self::reduced((product as u64 & MODULUS) + (product >> 61) as u64)
    }

    /// By Fermat's little theorem, the inverse is the power `MODULUS - 2`.
    fn over(self, divisor: Self) -> Self {
        assert!(divisor.0 != 0, "attempt to divide by zero");
        let (mut quotient, mut square) = (self, divisor);
        for bit in 0..61 {
            if (MODULUS - 2) >> bit & 1 == 1 {
                quotient = quotient.times(square);
            }
            square = square.times(square);
        }
        quotient
    }
}

macro_rules! operator {
    ($trait:ident $method:ident, $assign_trait:ident $assign:ident, $meter:ident, $compute:ident) => {
        impl $trait for Number {
            type Output = Self;

            #[inline(never)]
            fn $method(self, other: Self) -> Self {
                count(reply::$meter);
                self.$compute(other)
            }
        }

        impl $assign_trait for Number {
            #[inline(never)]
            fn $assign(&mut self, other: Self) {
                count(reply::$meter);
                *self = self.$compute(other);
            }
        }
    };
}

operator!(Add add, AddAssign add_assign, ADDITIONS, plus);
operator!(Sub sub, SubAssign sub_assign, ADDITIONS, minus);
operator!(Mul mul, MulAssign mul_assign, MULTIPLICATIONS, times);
operator!(Div div, DivAssign div_assign, DIVISIONS, over);

impl Neg for Number {
    type Output = Self;

    #[inline(never)]
    fn neg(self) -> Self {
        Self(0) - self
    }
}

/// A sum of n terms costs n - 1 additions, as it would on paper.
impl Sum for Number {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.reduce(Add::add).unwrap_or(Self(0))
    }
}

impl Product for Number {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.reduce(Mul::mul).unwrap_or(Self(1))
    }
}

impl From<i32> for Number {
    fn from(value: i32) -> Self {
        Self::from_signed(value.into())
    }
}

impl PartialEq for Number {
    #[inline(never)]
    fn eq(&self, other: &Self) -> bool {
        count(reply::COMPARISONS);
        self.0 == other.0
    }
}

impl Eq for Number {}

/// A large value prints as a label from which it cannot be read back, so that arithmetic on such
/// values can only be done, and counted, here.
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        count(reply::FORMATS);
        match self.signed() {
            plain if plain.unsigned_abs() <= PLAIN_MAGNITUDE => plain.fmt(f),
            _ => write!(f, "<large {:04x}>", self.0.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 48),
        }
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

scalar!(Number, |io| Self::from_signed(i64::read(io)), |number, io| number.signed().write(io));
