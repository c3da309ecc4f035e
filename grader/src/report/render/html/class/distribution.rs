//! The spread of the scores that exist.

use minijinja::{Value, context};

use crate::course::Points;

const BANDS: usize = 10;

/// `None` where nobody has a score.
pub fn view(mut scores: Vec<Points>, max: Points) -> Option<Value> {
    scores.sort();
    let (lowest, highest) = (scores.first()?, scores.last()?);
    let count = scores.len();
    let counts = bands(&scores, max);
    let tallest = counts.into_iter().max()?;
    let width = 100 / BANDS;
    let bands = counts.into_iter().enumerate().map(|(band, count)| {
        context! { from => band * width, to => (band + 1) * width, count, height => (100 * count).div_ceil(tallest) }
    });
    Some(context! {
        count,
        lowest => lowest.to_string(),
        highest => highest.to_string(),
        median => rounded((scores[(count - 1) / 2].as_f64() + scores[count / 2].as_f64()) / 2.0),
        mean => rounded(scores.iter().copied().sum::<Points>().as_f64() / count as f64),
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

fn rounded(points: f64) -> String {
    ((points * 10.0).round() / 10.0).to_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_band_holds_its_lower_edge_and_the_last_holds_full_marks() {
        let scores = [0, 19, 20, 199, 200].map(Points::whole);
        assert_eq!(bands(&scores, Points::whole(200)), [2, 1, 0, 0, 0, 0, 0, 0, 0, 2]);
    }

    #[test]
    fn the_median_of_an_even_class_lies_between_its_middle_scores() {
        let view = view([90, 0, 20, 15].map(Points::whole).to_vec(), Points::whole(100)).unwrap();
        let figure = |name| view.get_attr(name).unwrap().to_string();
        assert_eq!(["lowest", "median", "mean", "highest"].map(figure), ["0", "17.5", "31.3", "90"]);
    }
}
