//! The spread of the scores that exist.

use minijinja::{Value, context};

use crate::course::Points;
use crate::report::Spread;

const BANDS: usize = 10;

/// `None` where nobody has a score.
pub fn view(scores: &[Points], max: Points) -> Option<Value> {
    let Spread { lowest, highest, median, mean } = Spread::of(scores)?;
    let counts = bands(scores, max);
    let tallest = counts.into_iter().max()?;
    let width = 100 / BANDS;
    let bands = counts.into_iter().enumerate().map(|(band, count)| {
        context! { from => band * width, to => (band + 1) * width, count, height => (100 * count).div_ceil(tallest) }
    });
    Some(context! {
        count => scores.len(),
        lowest => lowest.to_string(),
        highest => highest.to_string(),
        median => median.to_string(),
        mean => mean.to_string(),
        bands => Value::from_iter(bands),
    })
}

/// Each band holds its lower edge, and the last holds full marks too.
fn bands(scores: &[Points], max: Points) -> [usize; BANDS] {
    let mut counts = [0; BANDS];
    for score in scores {
        let band = (score.hundredths() * BANDS as u64).checked_div(max.hundredths()).unwrap_or(u64::MAX);
        counts[band.min(BANDS as u64 - 1) as usize] += 1;
    }
    counts
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_band_holds_its_lower_edge_and_the_last_holds_full_marks() {
        let scores = [0, 19, 20, 199, 200].map(Points::whole);
        assert_eq!(bands(&scores, Points::whole(200)), [2, 1, 0, 0, 0, 0, 0, 0, 0, 2]);
    }
}
