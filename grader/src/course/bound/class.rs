//! A complexity class in n.

use std::fmt;

/// Exponents closer than this are one: teachers write 1.585 for log2(3).
pub(super) const SAME: f64 = 0.005;

/// The function `n!^factorials · base^n · n^power · log^logs n · (log log n)^loglogs`. The order of the
/// fields is the order of growth.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Class {
    pub factorials: f64,
    pub base: f64,
    pub power: f64,
    pub logs: f64,
    pub loglogs: f64,
}

/// How a class grows, broadly. Each kind needs its own sizes and its own test.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pace {
    /// Constant, or a power of the logarithm.
    Logarithmic,
    Polynomial,
    Exponential,
}

impl Class {
    pub const CONSTANT: Self = Self::of(0.0, 0.0);

    /// `n^power · log^logs n`.
    pub const fn of(power: f64, logs: f64) -> Self {
        Self { factorials: 0.0, base: 1.0, power, logs, loglogs: 0.0 }
    }

    pub fn pace(self) -> Pace {
        if self.factorials > 0.0 || self.base > 1.0 {
            Pace::Exponential
        } else if self.power > 0.0 {
            Pace::Polynomial
        } else {
            Pace::Logarithmic
        }
    }

    pub fn has_log(self) -> bool {
        self.logs > 0.0 || self.loglogs > 0.0
    }

    /// Its logarithmic factors, where log n is `log`.
    pub fn logs_at(self, log: f64) -> f64 {
        log.powf(self.logs) * log.log2().max(1.0).powf(self.loglogs)
    }

    /// Whether it is well above n log n, so that large inputs are costly.
    pub fn is_heavy(self) -> bool {
        self > Self::of(1.25, 0.0)
    }

    /// The natural logarithm of its value, which itself may not fit a float.
    pub fn ln_at(self, n: u64) -> f64 {
        let n = n.max(2) as f64;
        let stirling = n * n.ln() - n + (std::f64::consts::TAU * n).ln() / 2.0;
        let logarithms = self.logs_at(n.log2()).ln();
        self.factorials * stirling + n * self.base.ln() + self.power * n.ln() + logarithms
    }

    /// By how much it grows from one size to another.
    pub fn ratio(self, from: u64, to: u64) -> f64 {
        (self.ln_at(to) - self.ln_at(from)).exp()
    }

    /// The nearest class above it that a wrong solution is likely to have.
    pub fn next(self) -> Self {
        match self.pace() {
            Pace::Exponential if self.factorials > 0.0 => Self { base: self.base * 2.0, ..self },
            Pace::Exponential => Self { base: self.base + 1.0, ..self },
            Pace::Logarithmic => Self::of(0.0, self.logs + 1.0),
            Pace::Polynomial if self.power <= 1.0 && self.logs == 0.0 => Self::of(self.power, 1.0),
            Pace::Polynomial => Self::of(((self.power + SAME) * 2.0).ceil() / 2.0, 0.0),
        }
    }

    /// "linear" and the like, where there is such a word.
    pub fn word(self) -> Option<&'static str> {
        let words = [
            (0.0, 0.0, "constant"),
            (0.0, 1.0, "logarithmic"),
            (1.0, 0.0, "linear"),
            (2.0, 0.0, "quadratic"),
            (3.0, 0.0, "cubic"),
        ];
        words.into_iter().find(|&(power, logs, _)| self == Self::of(power, logs)).map(|(.., word)| word)
    }
}

/// At most two decimals, and none for a whole number.
pub(super) fn short(number: f64) -> f64 {
    (number * 100.0).round() / 100.0
}

impl fmt::Display for Class {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let raised = |what: &str, exponent: f64| match short(exponent) {
            0.0 => None,
            1.0 => Some(what.to_owned()),
            exponent => Some(format!("{what}^{exponent}")),
        };
        let factors = [
            raised("n", self.power),
            raised("log", self.logs).map(|log| log + " n"),
            raised("(log log n)", self.loglogs)
                .map(|text| if self.loglogs == 1.0 { "log log n".to_owned() } else { text }),
            (self.base != 1.0).then(|| format!("{}^n", short(self.base))),
            raised("n!", self.factorials),
        ];
        let factors: Vec<String> = factors.into_iter().flatten().collect();
        f.write_str(&if factors.is_empty() { "1".to_owned() } else { factors.join(" ") })
    }
}
