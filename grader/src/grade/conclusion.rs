//! The report on a solution whose answers were all right.

use super::Outcome;
use super::exam::{Exam, Slowness};
use super::ladder::Climb;
use crate::course::bound::Pace;
use crate::course::{Exercise, Meter, Verdict};
use crate::error::Result;
use crate::judge::cause::Overrun;
use crate::judge::growth::Growth;
use crate::report::{Details, Diff, Point, Series};
use crate::sys::text::thousands;

/// A report keeps the last sizes only. `grader stats` gives them all.
const POINTS_IN_REPORT: usize = 8;

impl Exam<'_> {
    pub fn conclude(self, climbs: Vec<Climb<'_>>, slowness: Option<Slowness>) -> Result<Outcome> {
        let exercise = self.exercise;
        let mut at_fault = None;
        let mut details = match (slowness, &self.overspent) {
            _ if self.is_uncounted => Details {
                cause: Some("it reads the values out of the elements, by printing or comparing them, and computes on other numbers".to_owned()),
                hints: vec!["do all the arithmetic with the element type's own operators".to_owned()],
                ..Details::saying("it computes outside the counted type, and is right only while the values are small")
            },
            (Some(Slowness::Growth(index, meter)), over) => {
                at_fault = Some((index, meter));
                let hints = over.iter().map(|over| {
                    let [n, count, budget] = [over.case.input.size, over.count, over.budget].map(thousands);
                    format!("it is over the budget too: {count} {} at n = {n}, where {budget} are allowed", over.meter)
                });
                Details { hints: hints.collect(), ..overrun(exercise, &climbs, index, meter) }
            }
            (Some(Slowness::Unfinished(trial)), _) => Details {
                input: Some(self.failing_input(&trial.case, "input")?),
                ..Details::saying(format!(
                    "it did not finish within {} steps at n = {}",
                    thousands(trial.run.counts[Meter::Steps]),
                    thousands(trial.case.input.size)
                ))
            },
            (None, Some(over)) => {
                let is_over = |climb: &Climb<'_>| {
                    climb.samples.last().is_some_and(|last| matches!(exercise.budget(over.meter, last.n), Ok(Some(budget)) if last.counts[over.meter] > budget))
                };
                at_fault = climbs.iter().position(is_over).map(|index| (index, over.meter));
                let formula = exercise.budgets.iter().find(|(meter, _)| *meter == over.meter).map_or("", |(_, most)| &most.text);
                Details {
                    input: Some(self.failing_input(&over.case, "smallest input over the budget")?),
                    diff: Some(Diff {
                        expected: format!("{}: at most {}", over.meter, thousands(over.budget)),
                        actual: format!("{}: {}", over.meter, thousands(over.count)),
                        note: Some(format!("the budget is {formula}, and here n = {}", thousands(over.case.input.size))),
                    }),
                    ..Details::saying(format!("it grows as {}, but is over the budget of {}", exercise.bound, over.meter))
                }
            }
            (None, None) => {
                let details = Details { growth: report_series(exercise, &climbs, None)?, ..Details::saying(match self.skipped {
                        0 => format!("{} cases, {}", self.tried.len(), exercise.bound),
                        skipped => format!("{} cases, {}; {skipped} more not needed", self.tried.len(), exercise.bound),
                    }) };
                return Ok(Outcome::new(Verdict::Passed, details));
            }
        };
        details.growth = report_series(exercise, &climbs, at_fault)?;
        Ok(Outcome::new(Verdict::WrongComplexity, details))
    }
}

fn overrun(exercise: &Exercise, climbs: &[Climb<'_>], index: usize, meter: Meter) -> Details {
    let climb = &climbs[index];
    let passed = climbs[..index]
        .iter()
        .find(|other| other.is_within && other.family.bound == climb.family.bound)
        .map(|other| other.family);
    let overrun =
        Overrun { family: climb.family, growth: climb.growth(), meter, subproblems: &exercise.subproblems, passed };
    let what = if meter == Meter::Bytes { "bytes copied".to_owned() } else { meter.to_string() };
    Details {
        diff: Some(overrun.diff()),
        cause: overrun.cause(),
        ..Details::saying(format!("the {what} grow too fast {}", climb.family.name))
    }
}

/// For each family: the lead, the steps, and the meter at fault.
fn report_series(exercise: &Exercise, climbs: &[Climb<'_>], at_fault: Option<(usize, Meter)>) -> Result<Vec<Series>> {
    let mut all = Vec::new();
    for (index, climb) in climbs.iter().enumerate().filter(|(_, climb)| !climb.samples.is_empty()) {
        let growth = climb.growth();
        for meter in growth
            .meters()
            .filter(|&meter| meter == growth.lead() || meter == Meter::Steps || at_fault == Some((index, meter)))
        {
            let mut series = series(exercise, climb, meter)?;
            series.at_fault = at_fault == Some((index, meter));
            if growth.slope(meter).is_some_and(|slope| slope < 0.35) && growth.class.pace() == Pace::Logarithmic {
                // A logarithm shows over sizes of which each is the square of the last.
                let roots = std::iter::successors(Some(growth), |longer| {
                    let root = longer.at_square_root()?.n;
                    Some(Growth {
                        samples: &growth.samples[..growth.samples.partition_point(|sample| sample.n <= root)],
                        ..growth
                    })
                });
                let sizes: Vec<u64> =
                    roots.take(POINTS_IN_REPORT).filter_map(|shorter| Some(shorter.samples.last()?.n)).collect();
                series.points.retain(|point| sizes.contains(&point.n));
            }
            series.points.drain(..series.points.len().saturating_sub(POINTS_IN_REPORT));
            all.push(series);
        }
    }
    Ok(all)
}

pub fn series(exercise: &Exercise, climb: &Climb<'_>, meter: Meter) -> Result<Series> {
    let bound = climb.family.bound;
    let curve = |n: u64| {
        climb.samples.last().map_or(0.0, |last| last.reference[meter] as f64 * bound.class.ratio(last.n, n)).round()
            as u64
    };
    let points = climb.samples.iter().map(|sample| {
        let bound = exercise.budget(meter, sample.n)?.unwrap_or_else(|| curve(sample.n));
        Ok(Point {
            n: sample.n,
            count: sample.counts[meter],
            reference: sample.reference[meter],
            bound,
            stopped: sample.stopped,
        })
    });
    Ok(Series {
        family: climb.family.name.clone(),
        meter,
        bound: bound.to_string(),
        at_fault: false,
        points: points.collect::<Result<_>>()?,
    })
}
