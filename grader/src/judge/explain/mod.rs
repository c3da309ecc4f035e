//! Putting measurements into words. Each sentence rests on a count; none guesses at the algorithm.

mod blame;
mod cause;
mod code;
mod fit;
mod hotspot;
mod listing;
mod memory;
mod overrun;
mod rate;

use blame::Blame;
pub use code::{Code, noun};
pub use fit::Fit;
pub use hotspot::costliest_line;
pub use listing::listing;
pub use memory::{holding_line, overgrowth};
pub use overrun::Overrun;
use rate::Span;

use super::growth::constants::SMALLEST_SHARE;
use super::growth::{Growth, Sample};
use crate::course::Meter;
use crate::course::bound::Pace;
use crate::evidence::{Details, Diff};
use crate::protocol::BYTES_PER_STEP;
use crate::sites::SiteId;
use crate::sys::text::thousands;

/// The counts that an explanation quotes, so that a table can show the same.
#[derive(Clone, Copy)]
pub struct Shown {
    pub meter: Meter,
    /// Set where the total hides the growth of this site's line.
    pub line_of: Option<SiteId>,
}

impl Overrun<'_> {
    pub fn explain(&self) -> (Details, Shown) {
        let is_measured = self.term.is_some() || is_runaway(self.growth);
        let run = self.stopped.filter(|_| !is_measured).or(self.growth.last());
        let meter = self.term.map_or(Meter::Steps, |term| term.meter);
        // Later rounds may take other branches than the run that is quoted.
        let is_in_run = |site: &SiteId| {
            run.is_some_and(|run| run.profile[*site].counts[meter] as f64 >= SMALLEST_SHARE * run.counts[meter] as f64)
        };
        let hot =
            self.term.and_then(|term| term.site).filter(is_in_run).or_else(|| blame::costliest(self.code, run?, meter));
        let meter = hot.zip(run).map_or(meter, |(site, run)| telling_meter(site, run, meter));

        let total = |run: &Sample| run.counts[meter];
        let of_line = |run: &Sample| hot.map_or(total(run), |site| self.code.on_line(site, run, meter));
        let excess = |count: &dyn Fn(&Sample) -> u64| rate::excess(self.growth, count);
        let shown = Shown { meter, line_of: hot.filter(|_| is_measured && excess(&total) < 0.75 * excess(&of_line)) };
        let count: &dyn Fn(&Sample) -> u64 = if shown.line_of.is_some() { &of_line } else { &total };
        let span = Span::showing_excess(self.growth, count).filter(|_| is_measured);
        // A line's own growth is not blurred by the lower terms of the others.
        let found =
            is_measured.then(|| rate::estimate(self.growth, if excess(&of_line) > 0.0 { &of_line } else { &total }));

        let blame = hot.zip(run).map(|(site, run)| Blame::new(self, site, run, is_measured));
        let hotspot = blame.as_ref().map(|blame| hotspot::describe(self, blame, meter, span));
        let details = Details {
            location: hotspot.as_ref().map(|hotspot| hotspot.quote.location.clone()),
            diff: Some(self.diff(shown, found, span.map(|span| (span, span.factor(count))), blame.as_ref())),
            cause: Some(cause::cause(self, blame.as_ref(), meter, found)),
            hotspot,
            ..Details::saying(format!("the {} grow too fast {}", noun(meter), self.family.name))
        };
        (details, shown)
    }

    fn diff(
        &self,
        shown: Shown,
        found: Option<rate::Rate>,
        rise: Option<(Span<'_>, f64)>,
        blame: Option<&Blame<'_>>,
    ) -> Diff {
        let bound = &self.family.bound;
        let (mut expected, focus) = (self.family.demand(), self.family.focus());
        let mut actual = match (found, self.stopped) {
            (Some(rate::Rate::Like(class)), _) => focus.map_or(format!("about {class}"), |it| it.bound.in_words(class)),
            (Some(rate::Rate::Beyond), _) if bound.class.pace() == Pace::Exponential => "faster still".to_owned(),
            (Some(rate::Rate::Beyond), _) => "exponential, or worse".to_owned(),
            (None, Some(run)) => {
                format!("not finished after {} steps at n = {}", thousands(run.counts[Meter::Steps]), thousands(run.n))
            }
            (None, None) => "not finished".to_owned(),
        };
        if let Some(site) = shown.line_of {
            actual += &format!(" on line {}", self.code.sites[site].line);
        }
        if let Some((span, factor)) = rise {
            let lead = if focus.is_some_and(|focus| focus.bound.is_amortised) { "; in all," } else { ":" };
            expected += &format!("{lead} {} the {} {span}", rate::times(span.allowed(bound.class)), noun(shown.meter));
            actual += &format!("{lead} {}", rate::times(factor));
        }
        let note = bound.recurrence.map(|asked| match blame.and_then(|blame| cause::recurrence(self, blame, found?)) {
            Some(measured) => format!("the bound comes from {asked}; your counts suggest {measured}"),
            None => format!("the bound comes from {asked}"),
        });
        Diff { expected, actual, note }
    }
}

/// Whether the last steps outgrow the bound by √n or more, as those of a solution that
/// never finishes do.
pub fn is_runaway(growth: &Growth) -> bool {
    let [.., from, _, to] = &growth.rows[..] else { return false };
    rate::excess(growth, &|run| run.counts[Meter::Steps])
        > (to.samples[0].n as f64 / from.samples[0].n as f64).ln() / 2.0
}

/// Steps that are mostly copying are better told as bytes.
fn telling_meter(site: SiteId, run: &Sample, meter: Meter) -> Meter {
    let counts = run.profile[site].counts;
    if meter == Meter::Steps && counts[Meter::Bytes] / BYTES_PER_STEP > counts[meter] / 2 {
        Meter::Bytes
    } else {
        meter
    }
}
