//! The verdict on memory, and how it joins that on time.

use super::conclusion::{POINTS_IN_REPORT, series};
use super::{CaseResult, OverBudget, Solution};
use crate::course::{Exercise, Meter, Verdict};
use crate::error::Result;
use crate::evidence::{Details, Diff, Series};
use crate::grade::measurement::{Measurement, sample};
use crate::grade::outcome::{Outcome, TimeAndMemory};
use crate::judge::ending;
use crate::judge::explain::{self, Fit};
use crate::judge::growth::{Doubt, Finding};
use crate::sys::text::thousands;

impl Solution<'_> {
    /// Whether a run only used up the memory that the solution is known to take too much of.
    pub fn excuses(&mut self, result: &CaseResult, measurements: &[Measurement<'_>]) -> bool {
        let is_known = self.over_memory_budget.is_some() || measurements.iter().any(Measurement::holds_too_much);
        if is_known && result.is_out_of_room() {
            self.note_ran_out(result);
        }
        is_known && result.is_out_of_room()
    }

    pub fn note_ran_out(&mut self, result: &CaseResult) {
        let how = ending::describe(&result.run.ending, self.exercise, false);
        self.ran_out.get_or_insert(format!("at n = {}, {how}", thousands(result.case.input.n)));
    }

    /// The whole outcome, from that on time. Time leads where both fail.
    pub fn with_memory(&self, time: Outcome, measurements: &[Measurement<'_>]) -> Result<Outcome> {
        if self.exercise.on_memory.is_empty() || self.uncounted.is_some() || measurements.is_empty() {
            return Ok(time);
        }
        let memory = self.conclude_on_memory(measurements)?;
        let (first, second) = if time.verdict == Verdict::Passed && memory.verdict != Verdict::Passed {
            (&memory, &time)
        } else {
            (&time, &memory)
        };
        let mut details = first.details.clone();
        details.growth.extend(second.details.growth.iter().cloned().map(|series| Series { at_fault: false, ..series }));
        if first.verdict == Verdict::Passed {
            details.summary += &format!("; {}", second.details.summary);
            details.doubt = details.doubt.or(second.details.doubt.clone());
        } else if second.verdict != Verdict::Passed {
            details.hints.push(format!("besides, {}", second.details.summary));
        }
        let whole = Outcome::new(first.verdict, details);
        Ok(Outcome { time_and_memory: Some(Box::new(TimeAndMemory { time, memory })), ..whole })
    }

    fn conclude_on_memory(&self, measurements: &[Measurement<'_>]) -> Result<Outcome> {
        let all: Vec<&Measurement<'_>> = measurements.iter().flat_map(|measurement| &measurement.on_memory).collect();
        let overgrown = all.iter().copied().find(|held| held.finding.fault().is_some());
        let (verdict, mut details, at_fault) = match (overgrown, &self.over_memory_budget) {
            (Some(held), _) => {
                (Verdict::WrongComplexity, explain::overgrowth(self.code(), held.family, &held.growth), overgrown)
            }
            (None, Some(over)) => {
                let is_over = |held: &&Measurement<'_>| {
                    held.growth.lead() == over.meter && self.ends_over_budget(held, over.meter)
                };
                let held = all.iter().copied().find(is_over);
                (Verdict::WrongComplexity, self.over_memory_budget(over, held)?, held)
            }
            (None, None) => (Verdict::Passed, self.within_memory(&all), None),
        };
        details.hints.extend(self.ran_out.clone());
        for held in &all {
            let mut series = series(self.exercise, held, held.growth.lead())?;
            series.at_fault = at_fault.is_some_and(|faulty| std::ptr::eq(faulty, *held));
            series.points.drain(..series.points.len().saturating_sub(POINTS_IN_REPORT));
            details.growth.extend((!series.points.is_empty()).then_some(series));
        }
        details.profile = at_fault.or(largest(&all, None)).and_then(|listed| listed.listing(self.code()));
        Ok(Outcome::new(verdict, details))
    }

    fn within_memory(&self, all: &[&Measurement<'_>]) -> Details {
        let fits =
            self.exercise.on_memory.iter().filter_map(|(meter, _)| largest(all, Some(*meter))?.fit(self.exercise));
        let doubted = all.iter().find(|held| matches!(held.finding, Finding::Unsure(_, Doubt { is_raised: true, .. })));
        let doubt = doubted.map(|Measurement { family, growth, .. }| {
            let (meter, name, bound) = (growth.lead(), &family.name, &family.bound);
            format!("the {meter} {name} varies too much to be sure of {bound}; the doubt goes to you")
        });
        Details { doubt, ..Details::saying(Vec::from_iter(fits).join("; ")) }
    }

    fn over_memory_budget(&self, over: &OverBudget, held: Option<&Measurement<'_>>) -> Result<Details> {
        let (input, meter) = (&over.result.case.input, over.meter);
        let hotspot = explain::holding_line(self.code(), &sample(input, over.result.run.clone()), meter);
        Ok(Details {
            input: Some(self.failing_input(&over.result.case, "smallest input over the budget")?),
            diff: Some(Diff {
                expected: format!("{meter}: at most {} bytes", thousands(over.budget)),
                actual: format!("{meter}: {} bytes", thousands(over.count())),
                note: Some(self.budget_note(over)?),
            }),
            location: hotspot.as_ref().map(|hotspot| hotspot.quote.location.clone()),
            hotspot,
            hints: Vec::from_iter(held.and_then(|held| held.fit(self.exercise))),
            ..Details::saying(format!("the {meter} is over its budget"))
        })
    }
}

/// The family on which the most is held for each unit of its bound.
fn largest<'a, 'b>(all: &[&'a Measurement<'b>], meter: Option<Meter>) -> Option<&'a Measurement<'b>> {
    let of_meter = all.iter().rev().filter(|held| meter.is_none_or(|meter| held.growth.lead() == meter));
    let weight = |held: &Measurement<'_>| {
        let (growth, last) = (&held.growth, held.growth.last());
        last.map_or(0.0, |last| last.counts[growth.lead()] as f64 / growth.class.ln_at(last.n).exp())
    };
    // A constant bound is not comparable with a linear one, and says less.
    let key = |held: &Measurement<'_>| (held.growth.class, weight(held));
    of_meter.copied().reduce(|most, next| if key(next) >= key(most) { next } else { most })
}

impl Measurement<'_> {
    /// Of one of a measurement's `on_memory`: such as "memory: about 48n + 40 bytes".
    pub fn fit(&self, exercise: &Exercise) -> Option<String> {
        let meter = self.growth.lead();
        let fit = Fit::of(&self.growth, meter, self.finding.fault().is_some())?;
        // With several variables, only the family's name says what n is.
        let place = if exercise.variables.is_empty() { String::new() } else { format!(" {}", self.family.name) };
        Some(format!("{meter}: {fit}{place}"))
    }
}
