//! How far up the sizes to go: as far as the verdict needs, and further only while that is cheap.

use super::growth::{Growth, STREAK, Sample};
use crate::course::Meter;
use crate::course::bound::{Class, Pace};
use crate::course::spec::Ladder;

/// Steps that are spent without a second thought: some tens of milliseconds.
pub const CHEAP: u64 = 30_000_000;
/// Steps that are spent on one run to confirm what already looks right.
pub const EFFORT: u64 = 200_000_000;
/// Steps that are spent on one run to follow up a suspicion.
pub const DOUBT: u64 = 1_500_000_000;

/// A change in stack use below this many bytes is not a level of recursion.
pub const SMALLEST_FRAME: u64 = 48;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Measure the next size.
    Measure,
    /// Start the next size, only to see that the method has not changed: see [`method_changed`].
    Probe,
    Pass,
    Fail(Meter),
}

/// What to do after the rung at `index`. With `is_suspect`, growth that looks right is not enough.
pub fn next_move(growth: &Growth<'_>, ladder: &Ladder, index: usize, is_suspect: bool) -> Move {
    let verdict = growth.culprit().map_or(Move::Pass, Move::Fail);
    let Some(&next) = ladder.rungs.get(index + 1) else { return verdict };
    let Some(last) = growth.samples.last() else { return Move::Measure };
    let rung = ladder.rungs[index];
    let cost = growth.predict((last.n as f64 * next as f64 / rung as f64) as u64) as u64;
    let (lead, has_enough, is_past_cutoff) = (growth.lead(), rung >= ladder.enough, rung >= ladder.past_cutoff);

    if growth.class.pace() == Pace::Logarithmic {
        // A slow start, such as that of a hash map, looks like an excess until the sizes are large.
        let is_decided = has_enough || (cost > CHEAP / 10 && growth.culprit().is_some());
        return if is_decided { verdict } else { Move::Measure };
    }

    let is_proven = |meter: &Meter| {
        let excess = growth.excess(*meter);
        let is_long =
            excess.above_cutoff >= STREAK && (cost > EFFORT || excess.strength > 2.0 && (has_enough || cost > CHEAP));
        is_long || (*meter == lead && excess.streak >= STREAK && excess.above_cutoff > 0 && cost > EFFORT)
    };
    if let Some(meter) = growth.meters().find(is_proven) {
        return Move::Fail(meter);
    }

    // Two good steps mean two levels of recursion, so a bug at the second has had its chance.
    let looks_right = growth.within_streak(lead) >= 2 && growth.excess(lead).streak == 0;
    let suspicion = growth.meters().map(|meter| growth.excess(meter).above_cutoff).max().unwrap_or(0);
    let worth = match suspicion {
        _ if is_suspect || !looks_right => DOUBT,
        0 if has_enough => 0,
        0 if is_past_cutoff && !growth.is_tight() => CHEAP,
        0 | 1 => EFFORT,
        _ => DOUBT,
    };
    match () {
        () if cost < worth => Move::Measure,
        () if is_past_cutoff && (looks_right || rung >= 2 * growth.cutoff) => verdict,
        () if looks_right && lead.is_operation() => Move::Probe,
        () => Move::Measure,
    }
}

/// The verdict on a solution whose counts at each rung are known without running it.
pub fn would_pass(class: Class, cutoff: u64, ladder: &Ladder, mut sample: impl FnMut(u64) -> Option<Sample>) -> bool {
    let mut samples = Vec::new();
    for (index, &rung) in ladder.rungs.iter().enumerate() {
        samples.extend(sample(rung));

        match next_move(&Growth { class, cutoff, samples: &samples }, ladder, index, false) {
            Move::Pass => break,
            Move::Fail(_) => return false,
            Move::Measure | Move::Probe => {}
        }
    }
    true
}

/// Whether a run that was cut short had switched to a plainer method. Deep recursion spends many
/// steps on each operation, and a plain loop few.
pub fn method_changed(growth: &Growth<'_>, probe: &Sample) -> bool {
    let density = |sample: &Sample| sample.counts[growth.lead()] as f64 / sample.counts[Meter::Steps].max(1) as f64;
    growth.samples.last().is_none_or(|last| density(probe) > 1.5 * density(last))
}

/// Whether the start of a much larger run recursed less deeply than the sizes so far promise. A
/// solution that splits a fixed number of times is a right one up to some size, and stalls here.
pub fn recursion_stalled(growth: &Growth<'_>, probe: &Sample) -> bool {
    let gains = growth
        .samples
        .windows(2)
        .filter(|pair| pair[0].depth > 0)
        .map(|pair| pair[1].depth.saturating_sub(pair[0].depth));
    // Leaves of different kinds make some gains larger than a level, so the least of the last counts.
    let level = gains.rev().filter(|gain| *gain >= SMALLEST_FRAME).take(2).min();
    let (Some(level), Some(last)) = (level, growth.samples.last()) else {
        return growth.samples.last().is_none_or(|last| probe.depth < last.depth + SMALLEST_FRAME);
    };
    let levels = (probe.n as f64 / last.n as f64).log2();
    (probe.depth as f64) < last.depth as f64 + (levels - 0.5) * level as f64
}
