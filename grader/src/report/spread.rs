//! The figures that sum up a class's scores, the same in the terminal and on its page.

use crate::course::Points;

#[derive(Debug, PartialEq)]
pub struct Spread {
    pub lowest: Points,
    pub highest: Points,
    /// To a tenth, a half upwards, as is the mean.
    pub median: f64,
    pub mean: f64,
}

impl Spread {
    /// `None` where nobody has a score.
    pub fn of(scores: &[Points]) -> Option<Self> {
        let mut scores = scores.to_vec();
        scores.sort();
        let (&lowest, &highest, count) = (scores.first()?, scores.last()?, scores.len());
        Some(Self { lowest, highest, median: mean(&scores[(count - 1) / 2..=count / 2]), mean: mean(&scores) })
    }
}

fn mean(scores: &[Points]) -> f64 {
    let (hundredths, count) = (scores.iter().copied().sum::<Points>().hundredths(), scores.len() as u64);
    ((hundredths + 5 * count) / (10 * count)) as f64 / 10.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_half_is_rounded_up_and_an_even_class_has_its_median_between_two_scores() {
        let expected = Spread { lowest: Points::ZERO, highest: Points::whole(90), median: 17.5, mean: 31.3 };
        assert_eq!(Spread::of(&[90, 0, 20, 15].map(Points::whole)), Some(expected));
        assert_eq!(Spread::of(&[]), None);
    }
}
