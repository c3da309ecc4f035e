//! Complexity classes, and the recurrences that lead to them.

mod parse;
mod variables;

use std::fmt;

/// Exponents closer than this are one: teachers write 1.585 for log2(3).
const SAME: f64 = 0.005;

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
fn short(number: f64) -> f64 {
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

/// `T(n) = calls · T(n / divisor) + work`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Recurrence {
    pub calls: f64,
    pub divisor: f64,
    pub work: Class,
}

impl Recurrence {
    /// By the Master theorem.
    pub fn solve(self) -> Result<Class, String> {
        let critical = self.calls.ln() / self.divisor.ln();
        let critical = if (critical - critical.round()).abs() < 1e-9 { critical.round() } else { critical };
        if self.calls < 1.0 || self.divisor <= 1.0 {
            Err(not_master("it needs at least one call, on a smaller size"))
        } else if self.work.pace() == Pace::Exponential || self.work.power > critical + SAME {
            Ok(self.work)
        } else if self.work.power < critical - SAME {
            Ok(Class::of(critical, 0.0))
        } else if self.work.logs >= 0.0 {
            Ok(Class::of(self.work.power, self.work.logs + 1.0))
        } else {
            Err(not_master("the work is below n^log_b(a) by only a logarithmic factor"))
        }
    }
}

fn not_master(why: &str) -> String {
    format!("the Master theorem does not apply, as {why}; write the class itself, such as `n log n` or `n^2`")
}

impl fmt::Display for Recurrence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let calls = if self.calls == 1.0 { String::new() } else { short(self.calls).to_string() };
        write!(f, "T(n) = {calls}T(n/{}) + {}", short(self.divisor), self.work)
    }
}

/// The complexity that an exercise asks for.
#[derive(Clone, Debug, PartialEq)]
pub struct Bound {
    pub class: Class,
    pub recurrence: Option<Recurrence>,
    /// How it reads, if it is in several variables.
    shown: Option<String>,
}

impl Bound {
    pub fn of(class: Class) -> Self {
        Self { class, recurrence: None, shown: None }
    }

    pub fn shown_as(self, text: String) -> Self {
        Self { shown: Some(text), ..self }
    }
}

impl fmt::Display for Bound {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.shown {
            Some(text) => f.write_str(text),
            None => write!(f, "O({})", self.class),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bounds_read_as_teachers_write_them() {
        for (class, spellings) in [
            ("1", &["1", "O(1)"][..]),
            ("log n", &["log n", "O(log(n))", "lg n", "log2(n)", "log₂ n", "T(n) = T(n/2) + 1", "T(n)=T(⌊n/2⌋)+O(1)"]),
            ("log^2 n", &["log^2 n", "(log n)^2", "log² n", "log(n)^2", "T(n) = T(n/2) + log n"]),
            ("n^0.5", &["sqrt(n)", "√n", "n^(1/2)"]),
            ("n", &["n", "O(N)", "3n + 5", "T(n) = 2T(n/2) + 1", "T(n) = T(n/2) + n", "T(n) = T(2n/3) + Θ(n)"]),
            (
                "n log n",
                &[
                    "n log n",
                    "nlogn",
                    "n*log(n)",
                    "Θ(n·log n)",
                    "n log n + n",
                    "T(n) = 2T(n/2) + n",
                    "T(n) = T(n/2) + T(n/2) + cn",
                ],
            ),
            ("n^1.58", &["n^log2(3)", "n^log2 3", "n^{log_2 3}", "T(n) = 3T(n/2) + n", "T(n) = 3·T(floor(n/2)) + 5n"]),
            ("n^1.59", &["Θ(n^1.586)", "n^1,586"]),
            ("n^2", &["n^2", "O(n²)", "n**2", "Theta(n*n)", "T(n) = 3T(n/2) + n^2"]),
            ("n^2.81", &["T(n) = 7 * T(n/2) + n²"]),
            ("n^3 log n", &["T(n) = 125T(n/5) + n^3"]),
            ("n^1.5", &["n^(1+0.5)", "n^(2-1/2)", "n sqrt n"]),
            ("n log n", &["n log 2n", "T(n) = 2(T(n/2)) + n", "T(n) = 3T(n/2) - T(n/2) + n - 1"]),
            ("n log log n", &["n log log n", "O(n·log(log n))", "n loglog n", "n lg lg n", "n + n log(log(n))"]),
            ("2^n", &["2^n", "O(2ⁿ)"]),
            ("n 2^n", &["n 2^n"]),
            ("n!", &["n!", "O(n!)"]),
        ] {
            for text in spellings {
                assert_eq!(Bound::parse(text).map(|bound| bound.class.to_string()).as_deref(), Ok(class), "{text}");
            }
        }
    }

    #[test]
    fn what_cannot_be_solved_says_why() {
        for (text, cause) in [
            ("T(n) = 2T(n-1) + 1", "shrink by a factor"),
            ("T(n) = T(n/3) + T(2n/3) + n", "different sizes"),
            ("T(n) = 2T(n/2) + n/log n", "only a logarithmic factor"),
            ("T(n) = 0.5T(n/2) + n", "at least one call"),
            ("T(n) = nT(n/2) + n", "not constant"),
            ("n + k", "`size`"),
            ("n log log log n", "too slowly to measure"),
            ("1/n", "shrinks"),
            ("n^(0/0)", "cannot read"),
            ("n - n^2", "cannot read"),
            ("T(n) = 2 * (T(n/2) + n)", "cannot read"),
            ("", "cannot read"),
        ] {
            let error = Bound::parse(text).unwrap_err();
            assert!(error.contains(cause), "{text}: {error}");
        }
    }
}
