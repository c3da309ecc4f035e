//! Growth against a constant or logarithmic bound.

use super::{Excess, Growth, STREAK, Sample};
use crate::course::Meter;

/// An excess over a logarithmic bound that needs no second size to confirm it.
const BLATANT: f64 = 3.0;

impl Growth<'_> {
    pub(super) fn logarithmic_excess(&self, meter: Meter) -> Excess {
        // One unlucky size proves nothing, so the size before it must agree.
        let before = Growth { samples: &self.samples[..self.samples.len().saturating_sub(1)], ..*self };
        let strength = self.logarithmic_strength(meter);
        let strength = if strength > BLATANT { strength } else { strength.min(before.logarithmic_strength(meter)) };
        let streak = if strength > 1.0 { STREAK } else { 0 };
        Excess { streak, above_cutoff: streak, strength }
    }

    /// Small counts are too uneven to compare step by step, so n is compared with its square root:
    /// a logarithm doubles over that span, and its square quadruples. Above 1, this is an excess.
    fn logarithmic_strength(&self, meter: Meter) -> f64 {
        let Some((last, root)) = self.samples.last().zip(self.at_square_root()) else { return 0.0 };
        // A search can be lucky, so the worst count so far stands for it, or else the reference's.
        let smaller = self.samples.iter().filter(|sample| sample.n <= root.n);
        let base = smaller.map(|sample| sample.counts[meter].max(sample.reference[meter] * 3 / 2)).max().unwrap_or(0);
        // Buffers grow by doubling, so bytes are a staircase.
        let (slack, floor) = if meter == Meter::Bytes { (3.0, 4096.0) } else { (1.35, 4.0) };
        let allowed = (slack * self.class.ratio(root.n, last.n) * base as f64).max(floor);
        if last.n > self.cutoff { last.counts[meter] as f64 / allowed } else { 0.0 }
    }

    /// The last sample whose size is about the square root of the last size, or less.
    pub fn at_square_root(&self) -> Option<&Sample> {
        let last = self.samples.last()?;
        self.samples.iter().rfind(|sample| sample.n as f64 <= 1.1 * (last.n as f64).sqrt())
    }
}
