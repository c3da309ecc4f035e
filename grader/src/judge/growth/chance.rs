//! Telling a rise from the noise of random inputs and random pivots.

use super::{FADING, Growth, STREAK};
use crate::course::Meter;

/// Noise gives this many rises in a row about once in 40,000 times.
const LONG_STREAK: usize = 7;
/// The sizes through which a trend is fitted, and how many standard errors its slope must be.
const WINDOW: usize = 7;
const SIGNIFICANT: f64 = 15.0;

impl Growth<'_> {
    /// A long streak, a short one that triples the ratio, or a trend that stands out of the noise.
    pub(super) fn rises_beyond_chance(&self, meter: Meter, streak: usize) -> bool {
        let count = self.samples.len();
        let ratios = |range: std::ops::Range<usize>| range.map(move |index| self.ratio(meter, index));
        let has_tripled = || {
            let before = ratios((count - streak).saturating_sub(WINDOW / 2)..count - streak).fold(0.0, f64::max);
            self.ratio(meter, count - 1) >= 3.0 * before
        };
        let has_trend = |first: usize| {
            let window: Vec<f64> = ratios(first..count).collect();
            let (start, middle, end) = (window[0], window[WINDOW / 2], window[WINDOW - 1]);
            let allowed = (WINDOW / 2) as f64 * self.tolerance(meter, self.samples[count - 1].n) * end;
            let is_steady =
                end - middle > allowed.max(FADING.powi(2) * (middle - start)) && significance(&window) > SIGNIFICANT;
            // Other meters can start from nothing, at a cutoff of the student's own.
            let is_steep = [self.lead(), Meter::Steps].contains(&meter) && middle > 2.0 * start && end > 2.0 * middle;
            self.samples[first].n > self.cutoff && (is_steady || is_steep)
        };
        streak >= LONG_STREAK || (streak >= STREAK && has_tripled()) || count.checked_sub(WINDOW).is_some_and(has_trend)
    }
}

/// The slope of evenly spaced values, in standard errors. The fit is a parabola, so that a bend is
/// not taken for noise.
fn significance(values: &[f64]) -> f64 {
    let count = values.len() as f64;
    let line: Vec<f64> = (0..values.len()).map(|index| index as f64 - (count - 1.0) / 2.0).collect();
    let dot = |left: &[f64], right: &[f64]| left.iter().zip(right).map(|(a, b)| a * b).sum::<f64>();
    let bend: Vec<f64> = line.iter().map(|x| x * x - dot(&line, &line) / count).collect();
    // The three shapes are orthogonal, so each explains its own share of the sum of squares.
    let explained = |shape: &[f64]| dot(values, shape).powi(2) / dot(shape, shape);
    let residue = dot(values, values) - explained(&vec![1.0; values.len()]) - explained(&line) - explained(&bend);
    dot(values, &line) / (dot(&line, &line) * residue.max(0.0) / (count - 3.0)).sqrt()
}
