//! Warning where the reference passes, but the sizes leave too little room to judge others by.

use std::sync::Arc;

use super::finding::{Finding, HEADROOM};
use crate::build::Library;
use crate::course::bound::{Class, Pace};
use crate::course::spec::Family;
use crate::course::{Exercise, Meter};
use crate::error::{Error, Result};
use crate::grade::{Grader, Measurement};
use crate::judge::growth::{self, Growth, Row};
use crate::judge::schedule;
use crate::run::Counts;
use crate::submission::Sources;
use crate::sys::text::thousands;

pub fn check(
    grader: &Grader<'_>,
    exercise: &Exercise,
    sources: &Sources,
    library: Arc<Library>,
) -> Result<Vec<Finding>> {
    let mut warnings = Vec::new();
    for measurement in &grader.measure(exercise, sources, library)?.map_err(Error::bug)? {
        let Family { name, bound, .. } = measurement.family;
        if let growth::Finding::Unsure(term, _) = measurement.finding {
            warnings.push(format!(
                "the reference's {} {name} leave a doubt about {bound}, so a slower solution might pass too: \
                 raise `sizes`, or make these inputs less random",
                term.meter
            ));
        }
        for held in &measurement.on_memory {
            if let growth::Finding::Unsure(term, growth::Doubt { is_raised: true, .. }) = held.finding {
                let (meter, bound) = (term.meter, &held.family.bound);
                warnings.push(format!("the reference's {meter} {name} leaves a doubt about {bound}: raise `sizes`"));
            }
        }
        if measurement.growth.samples().any(|sample| sample.counts[Meter::Steps] > exercise.limits.steps / HEADROOM) {
            warnings.push(format!(
                "the reference uses over a tenth of the limit of {} steps {name}: lower `sizes`",
                thousands(exercise.limits.steps)
            ));
        }
        if !separates(measurement) {
            let next = bound.class.next();
            warnings.push(format!("the sizes {name} cannot separate {bound} from O({next}): raise `to` in `sizes`"));
        }
    }
    Ok(warnings.into_iter().map(Finding::Warning).collect())
}

/// Whether a solution of the next class fails, even under a term of the bound's own class.
fn separates(measurement: &Measurement<'_>) -> bool {
    let Family { bound, cutoff, sizes, .. } = measurement.family;
    let (class, Some(last)) = (bound.class, measurement.growth.rows.last()) else { return false };
    // At this size, that term is as large as the solution's own.
    let parity = if class.pace() == Pace::Exponential { 2 } else { 16 };
    let scale = |of: Class, n: u64| of.ratio(parity, n);
    let row = |size: u64| {
        let n = (size as f64 * last.samples[0].n as f64 / last.size as f64).round().max(2.0) as u64;
        // Small enough that cost never ends the measuring: only the sizes are on trial.
        let unit = 1e6 / scale(class.next(), last.samples[0].n);
        let mut counts = Counts::default();
        counts.0[Meter::Steps as usize] = (unit * (scale(class.next(), n) + scale(class, n))) as u64;
        Some(Row {
            size,
            reference: Counts::default(),
            samples: vec![growth::Sample { n, counts, ..Default::default() }],
        })
    };
    schedule::simulate(Growth::new(class, *cutoff), sizes, row).finding().fault().is_some()
}
