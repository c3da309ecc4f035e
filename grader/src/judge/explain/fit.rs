//! A formula for the bytes that were measured, such as "about 48n + 40 bytes".

use std::fmt;

use crate::course::Meter;
use crate::course::bound::Class;
use crate::judge::growth::Growth;
use crate::sys::text::thousands;

/// A formula must hold at this many of the last sizes.
const SIZES: usize = 4;
/// One without a constant may be off by this factor at each of them.
const NEAR: f64 = 1.2;
const USUAL: [(f64, f64); 8] =
    [(0.0, 0.0), (0.0, 1.0), (0.5, 0.0), (1.0, 0.0), (1.0, 1.0), (1.5, 0.0), (2.0, 0.0), (3.0, 0.0)];

#[derive(Debug, PartialEq)]
pub enum Fit {
    /// `constant` is 0 unless the formula is then right to the byte.
    Formula { factor: f64, class: Class, constant: i64 },
    /// None is near enough, so this is the last size.
    Point { n: u64, bytes: u64 },
}

impl Fit {
    /// The formula is of a class above the bound if the memory `is_over` it, and else of one within it.
    pub fn of(growth: &Growth, meter: Meter, is_over: bool) -> Option<Self> {
        let points: Vec<(u64, u64)> =
            growth.samples().rev().take(SIZES).map(|run| (run.n, run.counts[meter])).collect();
        let classes = USUAL.into_iter().map(|(power, logs)| Class::of(power, logs)).chain([growth.class]);
        Self::through(&points, &Vec::from_iter(classes.filter(|class| (*class > growth.class) == is_over)))
    }

    /// `points` go from the last size down.
    fn through(points: &[(u64, u64)], classes: &[Class]) -> Option<Self> {
        let &(n, bytes) = points.first()?;
        let classes = if points.len() < SIZES { &[] } else { classes };
        let values =
            |class: Class| Vec::from_iter(points.iter().map(|&(n, bytes)| (class.ln_at(n).exp(), bytes as f64)));
        let exact = classes.iter().find_map(|&class| {
            let values = values(class);
            let slope = (values[0].1 - values[1].1) / (values[0].0 - values[1].0);
            let factor = if class == Class::CONSTANT { values[0].1 } else { (slope * 1000.0).round() / 1000.0 };
            let constant = (values[0].1 - factor * values[0].0).round();
            let holds = values.iter().all(|(at, bytes)| (factor * at + constant - bytes).abs() < 1.0);
            (holds && (factor > 0.0 || bytes == 0)).then_some(Self::Formula {
                factor,
                class,
                constant: constant as i64,
            })
        });
        let rough = classes.iter().map(|&class| {
            let factors = Vec::from_iter(values(class).iter().map(|(at, bytes)| bytes / at));
            let miss = factors.iter().map(|factor| (factor / factors[0]).ln().abs()).fold(0.0, f64::max);
            (miss, Self::Formula { factor: two_digits(factors[0]), class, constant: 0 })
        });
        let rough = rough.filter(|(miss, _)| *miss < NEAR.ln() && bytes > 0).min_by(|a, b| a.0.total_cmp(&b.0));
        exact.or(rough.map(|(_, fit)| fit)).or(Some(Self::Point { n, bytes }))
    }
}

fn two_digits(number: f64) -> f64 {
    format!("{number:.1e}").parse().unwrap_or(number)
}

impl fmt::Display for Fit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (factor, class, constant) = match *self {
            Self::Point { n, bytes } => return write!(f, "{} bytes at n = {}", thousands(bytes), thousands(n)),
            Self::Formula { factor, class, constant } => (factor, class, constant),
        };
        let number = if factor.fract() == 0.0 { thousands(factor as u64) } else { factor.to_string() };
        match class.to_string() {
            _ if class == Class::CONSTANT => write!(f, "about {number}"),
            class if factor == 1.0 => write!(f, "about {class}"),
            class if class.starts_with('n') => write!(f, "about {number}{class}"),
            class if class.starts_with('l') => write!(f, "about {number} {class}"),
            class => write!(f, "about {number} * {class}"),
        }?;
        if constant != 0 {
            write!(f, " {} {}", if constant < 0 { '-' } else { '+' }, thousands(constant.unsigned_abs()))?;
        }
        f.write_str(" bytes")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fit(bytes: fn(u64) -> u64) -> String {
        let points = [4096, 2048, 1024, 512].map(|n| (n, bytes(n)));
        Fit::through(&points, &USUAL.map(|(power, logs)| Class::of(power, logs))).unwrap().to_string()
    }

    #[test]
    fn a_constant_is_given_only_where_every_size_bears_it_out() {
        assert_eq!(fit(|n| 48 * n + 40), "about 48n + 40 bytes");
        assert_eq!(fit(|n| n / 8 - 3), "about 0.125n - 3 bytes");
        assert_eq!(fit(|n| 96 * u64::from(n.ilog2()) + 1200), "about 96 log n + 1,200 bytes");
        assert_eq!(fit(|_| 312), "about 312 bytes");
        assert_eq!(fit(|_| 0), "about 0 bytes");
        assert_eq!(fit(|n| 48 * n + n % 7 * 8), "about 48n bytes");
        assert_eq!(fit(|n| 8 * (n + 1) * (n + 1) + 24 * n), "about 8n^2 bytes");
        assert_eq!(fit(|n| if n == 1024 { 16 * n } else { 8 * n }), "32,768 bytes at n = 4,096");
    }
}
