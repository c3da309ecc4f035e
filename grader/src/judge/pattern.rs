//! What the failing cases have in common.

use crate::sys::text::thousands;

/// With fewer cases on either side, a pattern could be chance.
const EVIDENCE: usize = 4;

#[derive(Clone, Copy)]
pub struct Tried {
    pub n: u64,
    /// Two of the arguments are lists of different lengths.
    pub uneven: bool,
    pub passed: bool,
}

type Feature = fn(&Tried) -> bool;

pub fn hint(tried: &[Tried]) -> Option<String> {
    let failed: Vec<&Tried> = tried.iter().filter(|case| !case.passed).collect();
    let (least, most) = (failed.iter().map(|case| case.n).min()?, failed.iter().map(|case| case.n).max()?);
    let count = |test: &dyn Fn(&Tried) -> bool| tried.iter().filter(|case| test(case)).count();
    if least == most && most <= 1 && count(&|case| case.n > most) >= EVIDENCE {
        return Some(format!("every failing case has n = {most}: check the base case"));
    }
    let features: [(Feature, &str); 4] = [
        (|case| case.uneven, "inputs of different lengths"),
        (|case| case.n % 2 == 1, "an odd n"),
        (|case| case.n % 2 == 0, "an even n"),
        (|case| case.n > 0 && !case.n.is_power_of_two(), "an n that is not a power of two"),
    ];
    let explains = |has: Feature| {
        failed.len() >= EVIDENCE
            && failed.iter().all(|case| has(case))
            && 3 * failed.len() >= count(&|case| has(case) && case.n >= least)
            && count(&|case| !has(case) && case.n >= least) >= EVIDENCE
    };
    if let Some((_, feature)) = features.into_iter().find(|(has, _)| explains(*has)) {
        return Some(format!("every failing case has {feature}"));
    }
    let below = tried.iter().map(|case| case.n).filter(|&n| n < least).max().filter(|&n| n >= 16)?;
    Some(format!("every case tried up to n = {} passes: look at what only larger inputs reach", thousands(below)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn hint_when(fails: impl Fn(u64) -> bool) -> Option<String> {
        hint(&(0..40).map(|n| Tried { n, uneven: false, passed: !fails(n) }).collect::<Vec<_>>())
    }

    #[test]
    fn a_pattern_is_named_only_where_there_is_one() {
        assert!(hint_when(|n| n % 2 == 1 && n > 1).unwrap().contains("odd"));
        assert!(hint_when(|n| n > 2 && !n.is_power_of_two()).unwrap().contains("not a power of two"));
        assert!(hint_when(|n| n == 0).unwrap().contains("n = 0"));
        assert!(hint_when(|n| n > 32).unwrap().contains("up to n = 32"));
        assert_eq!(hint_when(|n| n > 1), None);
        assert_eq!(hint_when(|n| n == 5), None);
    }
}
