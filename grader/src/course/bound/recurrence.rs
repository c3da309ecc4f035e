//! A recurrence, and the class that solves it.

use std::fmt;

use super::class::{Class, Pace, SAME, short};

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

pub(super) fn not_master(why: &str) -> String {
    format!("the Master theorem does not apply, as {why}; write the class itself, such as `n log n` or `n^2`")
}

impl fmt::Display for Recurrence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let calls = if self.calls == 1.0 { String::new() } else { short(self.calls).to_string() };
        write!(f, "T(n) = {calls}T(n/{}) + {}", short(self.divisor), self.work)
    }
}
