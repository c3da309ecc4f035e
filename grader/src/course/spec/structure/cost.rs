//! What a method may cost, and which calls a measurement counts.

use std::fmt;

use crate::course::bound::{Bound, Class, Pace};

const EXPECTED: &str = "expected";
const AMORTISED: [&str; 3] = ["amortised", "amortized", EXPECTED];
const WORST_CASE: [&str; 2] = ["worst-case", "worst case"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CallBound {
    pub class: Class,
    /// It holds for the calls together. Otherwise it holds for each.
    pub is_amortised: bool,
    /// The spec calls it expected. It is judged as an amortised one.
    pub is_expected: bool,
}

impl CallBound {
    pub fn parse(text: &str) -> Result<Self, String> {
        let lower = text.to_lowercase();
        let has = |words: &[&str]| words.iter().any(|word| lower.contains(word));
        if has(&AMORTISED) && has(&WORST_CASE) {
            return Err("a bound is amortised or worst-case, but not both".to_owned());
        }
        let rest = AMORTISED.iter().chain(&WORST_CASE).fold(lower.clone(), |rest, word| rest.replace(word, ""));
        let class = Bound::parse(&rest.trim_matches([' ', ',']).replacen("o(", "O(", 1).replacen("θ(", "O(", 1))?.class;
        match class.pace() {
            Pace::Exponential => Err("the bound of a method cannot be exponential".to_owned()),
            _ => Ok(Self { class, is_amortised: has(&AMORTISED), is_expected: has(&[EXPECTED]) }),
        }
    }

    /// What n such calls may cost.
    pub fn of_n_calls(self) -> Class {
        Class { power: self.class.power + 1.0, ..self.class }
    }

    /// The class of what is measured: all the calls, or the costliest.
    pub fn measured(self) -> Class {
        if self.is_amortised { self.of_n_calls() } else { self.class }
    }

    /// A class of what is measured, as the cost of a call.
    pub fn in_words(self, measured: Class) -> String {
        match self.is_amortised {
            true => format!("about {} a call", Class { power: measured.power - 1.0, ..measured }),
            false => format!("about {measured} in one call"),
        }
    }
}

impl fmt::Display for CallBound {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let how = match (self.is_expected, self.is_amortised) {
            (true, _) => "a call, expected",
            (false, true) => "a call, amortised",
            (false, false) => "in every call",
        };
        write!(f, "O({}) {how}", self.class)
    }
}

/// Some of a structure's methods, by their indices.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Methods(pub u64);

impl Methods {
    pub const MOST: usize = u64::BITS as usize;

    pub fn has(self, index: usize) -> bool {
        self.0 >> index & 1 == 1
    }

    pub fn iter(self) -> impl DoubleEndedIterator<Item = usize> + Clone {
        (0..Self::MOST).filter(move |&index| self.has(index))
    }

    pub fn with(self, others: Self) -> Self {
        Self(self.0 | others.0)
    }

    pub fn among(self, others: Self) -> Self {
        Self(self.0 & others.0)
    }

    pub fn meets(self, others: Self) -> bool {
        self.0 & others.0 != 0
    }
}

impl FromIterator<usize> for Methods {
    fn from_iter<I: IntoIterator<Item = usize>>(indices: I) -> Self {
        Self(indices.into_iter().fold(0, |bits, index| bits | 1 << index))
    }
}

/// The methods whose calls a run on a workload counts, and the bound that they share.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Focus {
    pub methods: Methods,
    pub bound: CallBound,
    /// Only what is left after the last call counts as retained.
    pub retained_at_end: bool,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bound_is_read_as_teachers_write_it() {
        for (text, read) in [
            ("amortised log n", "O(log n) a call, amortised"),
            ("O(1), Amortized", "O(1) a call, amortised"),
            ("expected Θ(log n)", "O(log n) a call, expected"),
            ("worst-case sqrt(n)", "O(n^0.5) in every call"),
            ("1", "O(1) in every call"),
        ] {
            assert_eq!(CallBound::parse(text).unwrap().to_string(), read);
        }
        for text in ["amortised worst-case 1", "2^n", "amortised"] {
            assert!(CallBound::parse(text).is_err(), "{text}");
        }
    }
}
