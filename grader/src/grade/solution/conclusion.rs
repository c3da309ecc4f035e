//! The report on a solution whose answers were all right.

use super::{CaseResult, OverBudget, Solution};
use crate::course::{Exercise, Meter, Verdict};
use crate::error::Result;
use crate::evidence::{Details, Diff, Point, Series};
use crate::grade::measurement::{Measurement, sample};
use crate::grade::outcome::Outcome;
use crate::judge::explain::{self, Code, Overrun, Shown};
use crate::judge::growth::Finding;
use crate::sys::text::thousands;

/// A report keeps the last sizes only. `grader stats` gives them all.
pub const POINTS_IN_REPORT: usize = 8;
const EVERY_CALL: &str = "this bound holds for every single call, so even a rare slow one breaks it, \
    as when a `Vec` outgrows its capacity and copies all its items";

impl Solution<'_> {
    /// `unfinished` is a large case that ran out of steps.
    pub fn conclude(mut self, measurements: &[Measurement<'_>], unfinished: Option<CaseResult>) -> Result<Outcome> {
        self.hold_to_live_budget(measurements)?;
        self.with_memory(self.conclude_on_time(measurements, unfinished)?, measurements)
    }

    fn conclude_on_time(&self, measurements: &[Measurement<'_>], unfinished: Option<CaseResult>) -> Result<Outcome> {
        let slow = measurements.iter().position(Measurement::is_too_slow);
        let (mut details, at_fault) = match (&self.uncounted, slow, unfinished, &self.over_budget) {
            (Some(result), ..) => (self.outside_the_type(result), None),
            (_, Some(index), _, over) => {
                let (details, shown) = self.overrun(measurements, index);
                let hints = over.iter().map(|over| {
                    let [count, budget] = [over.count(), over.budget].map(thousands);
                    let (meter, sizes) = (over.meter, over.result.case.input.sizes(self.exercise)?);
                    Ok(format!("it is over the budget too: {count} {meter} at {sizes}, where {budget} are allowed"))
                });
                (
                    Details { hints: [details.hints, hints.collect::<Result<_>>()?].concat(), ..details },
                    Some((index, shown)),
                )
            }
            (_, _, Some(result), _) => (self.unfinished(&result)?, None),
            (_, _, _, Some(over)) => self.explain_over_budget(over, measurements)?,
            (None, None, None, None) => return Ok(Outcome::new(Verdict::Passed, self.passed(measurements)?)),
        };
        self.add_measurements(&mut details, measurements, at_fault)?;
        Ok(Outcome::new(Verdict::WrongComplexity, details))
    }

    pub fn code(&self) -> Code<'_> {
        Code { sources: self.sources, sites: &self.worker.library().sites }
    }

    /// `details`, pointing at the line that took the most of `meter` in one run.
    pub fn with_costliest_line(&self, details: Details, result: &CaseResult, meter: Meter) -> Details {
        let run = sample(&result.case.input, result.run.clone());
        let hotspot = explain::costliest_line(self.code(), &run, meter, result.exhausted().is_none());
        let location = hotspot.as_ref().map(|hotspot| hotspot.quote.location.clone()).or(details.location);
        Details { hotspot, location, ..details }
    }

    pub fn overrun(&self, measurements: &[Measurement<'_>], index: usize) -> (Details, Shown) {
        let Measurement { family, growth, finding, stopped, .. } = &measurements[index];
        let passed = measurements[..index].iter().find(|other| {
            other.is_within() && other.family.bound == family.bound && other.family.focus() == family.focus()
        });
        let overrun = Overrun {
            code: self.code(),
            family,
            growth,
            term: finding.fault(),
            // A run that died sent no counts.
            stopped: stopped.as_ref().filter(|run| run.counts[Meter::Steps] > 0),
            subproblems: &self.exercise.subproblems,
            passed: passed.map(|passed| passed.family),
        };
        let (mut details, shown) = overrun.explain();
        if shown.meter == Meter::Bytes && family.focus().is_some_and(|focus| !focus.bound.is_amortised) {
            details.hints.push(EVERY_CALL.to_owned());
        }
        (details, shown)
    }

    /// Adds the series of every family, and the listing of the one at fault or else the costliest.
    pub fn add_measurements(
        &self,
        details: &mut Details,
        all: &[Measurement<'_>],
        at_fault: Option<(usize, Shown)>,
    ) -> Result<()> {
        for (index, measurement) in all.iter().enumerate() {
            let fault = at_fault.filter(|(faulty, _)| *faulty == index).map(|(_, shown)| shown);
            let is_shown = |meter: &Meter| {
                [measurement.growth.lead(), Meter::Steps].contains(meter)
                    || fault.is_some_and(|shown| shown.meter == *meter)
            };
            for meter in measurement.growth.meters().filter(is_shown) {
                let fault = fault.filter(|shown| shown.meter == meter);
                let mut series = Series { at_fault: fault.is_some(), ..series(self.exercise, measurement, meter)? };
                if let Some(site) = fault.and_then(|shown| shown.line_of) {
                    series.line = Some(self.code().sites[site].line);
                    for (point, run) in series.points.iter_mut().zip(measurement.growth.samples()) {
                        point.on_line = Some(self.code().on_line(site, run, meter));
                    }
                }
                series.points.drain(..series.points.len().saturating_sub(POINTS_IN_REPORT));
                details.growth.extend((!series.points.is_empty()).then_some(series));
            }
        }
        let listed = at_fault.map(|(index, _)| &all[index]).or(Measurement::worst(all));
        details.profile = listed.and_then(|listed| listed.listing(self.code()));
        Ok(())
    }

    fn passed(&self, measurements: &[Measurement<'_>]) -> Result<Details> {
        let (cases, bound) = (self.tried.len(), self.exercise.demand());
        let doubt = measurements.iter().find_map(|measurement| {
            let Finding::Unsure(term, doubt) = measurement.finding else { return None };
            let site = term.site.map(|site| &self.code().sites[site]);
            let place = site.map(|site| format!(" of {}:{}", site.file, site.line)).unwrap_or_default();
            let why = if doubt.is_noisy { "vary too much" } else { "have not settled enough" };
            Some(format!(
                "the {}{place} {} {why} to be sure of {}; the doubt goes to you",
                term.meter,
                measurement.family.name,
                measurement.family.demand()
            ))
        });
        let summary = match self.skipped {
            0 => format!("{cases} cases, {bound}"),
            skipped => format!("{cases} cases, {bound}; {skipped} more not needed"),
        };
        let mut details = Details { doubt, ..Details::saying(summary) };
        self.add_measurements(&mut details, measurements, None)?;
        Ok(details)
    }

    fn outside_the_type(&self, result: &CaseResult) -> Details {
        let cause =
            "it reads the values out of the elements, by printing or comparing them, and computes on other numbers";
        let details = Details {
            cause: Some(cause.to_owned()),
            hints: vec!["do all the arithmetic with the element type's own operators".to_owned()],
            ..Details::saying("it computes outside the counted type, and is right only while the values are small")
        };
        // Printing an element allocates its text.
        let meter = if result.run.formats > 0 { Meter::Bytes } else { Meter::Comparisons };
        self.with_costliest_line(details, result, meter)
    }

    fn unfinished(&self, result: &CaseResult) -> Result<Details> {
        let (steps, sizes) = (thousands(result.run.counts[Meter::Steps]), result.case.input.sizes(self.exercise)?);
        let details = Details {
            input: Some(self.failing_input(&result.case, "input")?),
            cause: Some("within the bound on the inputs that are measured, but too slow to finish this one".to_owned()),
            ..Details::saying(format!("it did not finish within {steps} steps at {sizes}"))
        };
        Ok(self.with_costliest_line(details, result, Meter::Steps))
    }

    pub fn ends_over_budget(&self, measurement: &Measurement<'_>, meter: Meter) -> bool {
        measurement.growth.last().is_some_and(|last| {
            let budget = measurement.family.grow.sizes_at(last.n).and_then(|sizes| self.exercise.budget(meter, &sizes));
            matches!(budget, Ok(Some(budget)) if last.counts[meter] > budget)
        })
    }

    pub fn budget_note(&self, over: &OverBudget) -> Result<String> {
        if let Some(rules) = self.exercise.rules.as_ref().filter(|_| over.meter == Meter::Retained)
            && let Some(note) = rules.live_budget_note(&over.result.case.input.sequence(self.exercise)?.calls)?
        {
            return Ok(note);
        }
        let formula = self.exercise.budgets.iter().find(|(meter, _)| *meter == over.meter);
        let sizes = over.result.case.input.sizes(self.exercise)?;
        Ok(format!("the budget is {}, and here {sizes}", formula.map_or("", |(_, most)| &most.text)))
    }

    fn explain_over_budget(
        &self,
        over: &OverBudget,
        measurements: &[Measurement<'_>],
    ) -> Result<(Details, Option<(usize, Shown)>)> {
        let (exercise, meter) = (self.exercise, over.meter);
        let is_over = |measurement: &Measurement<'_>| self.ends_over_budget(measurement, meter);
        let details = Details {
            input: Some(self.failing_input(&over.result.case, "smallest input over the budget")?),
            diff: Some(Diff {
                expected: format!("{meter}: at most {}", thousands(over.budget)),
                actual: format!("{meter}: {}", thousands(over.count())),
                note: Some(self.budget_note(over)?),
            }),
            ..Details::saying(format!("it grows as {}, but is over the budget of {meter}", exercise.bound))
        };
        let at_fault = measurements.iter().position(is_over).map(|index| (index, Shown { meter, line_of: None }));
        Ok((self.with_costliest_line(details, &over.result, meter), at_fault))
    }
}

pub fn series(exercise: &Exercise, measurement: &Measurement<'_>, meter: Meter) -> Result<Series> {
    let Measurement { family, growth, stopped, .. } = measurement;
    let curve = |n: u64| {
        let last = growth.rows.last();
        last.map_or(0.0, |last| last.reference[meter] as f64 * family.bound.class.ratio(last.samples[0].n, n)).round()
            as u64
    };
    let finished = growth.rows.iter().map(|row| (&row.samples[0], row.reference, false));
    let cut_short =
        stopped.iter().filter(|run| run.counts[Meter::Steps] > 0).map(|run| (run, measurement.stopped_reference, true));
    let points = finished.chain(cut_short).map(|(run, reference, stopped)| {
        let bound = exercise.budget(meter, &family.grow.sizes_at(run.n)?)?.unwrap_or_else(|| curve(run.n));
        Ok(Point { n: run.n, count: run.counts[meter], reference: reference[meter], bound, stopped, on_line: None })
    });
    Ok(Series {
        family: family.name.clone(),
        meter,
        bound: family.bound.to_string(),
        at_fault: false,
        line: None,
        points: points.collect::<Result<_>>()?,
    })
}
