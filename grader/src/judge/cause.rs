//! Saying what the counts show, and what most likely caused it.

use super::climb::SMALLEST_FRAME;
use super::growth::{Growth, Sample};
use crate::course::Meter;
use crate::course::bound::{Class, Pace, Recurrence};
use crate::course::spec::Family;
use crate::protocol::BYTES_PER_STEP;
use crate::report::Diff;
use crate::sys::text::thousands;

/// The class that a meter's last counts look like. `None` if they outgrow every power of n.
pub fn estimate(growth: &Growth<'_>, meter: Meter) -> Option<Class> {
    let slope = growth.slope(meter)?;
    if let (Pace::Exponential, [.., before, last]) = (growth.class.pace(), growth.samples) {
        let per_item =
            (last.counts[meter] as f64 / before.counts[meter].max(1) as f64).powf(1.0 / (last.n - before.n) as f64);
        let class = Class { base: (per_item * 10.0).round() / 10.0, ..Class::CONSTANT };
        return (class > growth.class && !last.stopped).then_some(class);
    }
    let earlier =
        Growth { samples: &growth.samples[..growth.samples.iter().filter(|s| !s.stopped).count() - 1], ..*growth };
    if slope > 4.5 && earlier.slope(meter).is_none_or(|before| slope > 1.3 * before) {
        return None;
    }
    let rounded = |slope: f64| {
        Some((slope * 2.0).round() / 2.0).filter(|nearest| (slope - nearest).abs() < 0.07).unwrap_or(slope)
    };
    if let (Pace::Logarithmic, Some(last), Some(root)) =
        (growth.class.pace(), growth.samples.last(), growth.at_square_root())
    {
        // Small counts are uneven, so they are read over a long span.
        let rise = (last.counts[meter].max(1) as f64 / root.counts[meter].max(1) as f64).ln();
        let exponent = |of: Class| rise / of.ratio(root.n, last.n).ln();
        match exponent(Class::of(1.0, 0.0)) {
            ..0.35 if slope < 0.8 => {
                return Some(Class::of(0.0, exponent(Class::of(0.0, 1.0)).round().max(growth.class.logs + 1.0)));
            }
            ..0.75 if slope < 0.8 => return Some(Class::of(0.5, 0.0)),
            _ => {}
        }
    }
    let has_one_more_log = (1.015..1.14).contains(&slope) && growth.class.power == 1.0;
    Some(if has_one_more_log { Class::of(1.0, growth.class.logs + 1.0) } else { Class::of(rounded(slope), 0.0) })
}

/// A family whose growth is over its bound.
pub struct Overrun<'a> {
    pub family: &'a Family,
    pub growth: Growth<'a>,
    pub meter: Meter,
    /// What the spec calls its recursive calls.
    pub subproblems: &'a str,
    /// An earlier family with the same bound, on which the solution is within it.
    pub passed: Option<&'a Family>,
}

impl Overrun<'_> {
    pub fn diff(&self) -> Diff {
        let (bound, meter) = (self.family.bound, self.meter);
        let estimate = estimate(&self.growth, meter);
        let mut expected = bound.to_string();
        let mut actual = match estimate {
            Some(class) => format!("about {class}"),
            None if self.growth.slope(meter).is_none() => "too many steps to measure".to_owned(),
            None if bound.class.pace() == Pace::Exponential => "faster still".to_owned(),
            None => "exponential, or worse".to_owned(),
        };
        if let (Pace::Polynomial, Some(slope), Some(_)) = (bound.class.pace(), self.growth.slope(meter), estimate) {
            let n = self.growth.samples.last().map_or(2, |sample| sample.n);
            expected += &format!(": {} the {meter} when n doubles", times(bound.class.ratio(n / 2, n / 2 * 2)));
            actual += &format!(": {}", times(slope.exp2()));
        }
        if let Some(found) =
            estimate.filter(|class| class.pace() == Pace::Logarithmic && bound.class.pace() == Pace::Logarithmic)
        {
            expected += &format!(": {} the {meter} when n is squared", times(bound.class.logs.exp2()));
            actual += &format!(": {}", times(found.logs.exp2()));
        }
        let note = bound.recurrence.map(|asked| match self.suggested() {
            Some(found) if found.solve() == Ok(Class::of(1.0, 0.0)) => {
                format!("expected {asked}; your counts suggest {found}, or a scan")
            }
            Some(found) => format!("expected {asked}; your counts suggest {found}"),
            None => format!("expected {asked}"),
        });
        Diff { expected, actual, note }
    }

    /// The nearest recurrence to the one asked for that gives these counts.
    fn suggested(&self) -> Option<Recurrence> {
        let (asked, class) = (self.family.bound.recurrence?, estimate(&self.growth, self.meter)?);
        let calls = asked.divisor.powf(class.power);
        // Where the work outside the calls already weighs as much as they do, it is the likelier fault.
        let work_matters = asked.work.power > 0.0 && asked.divisor.powf(asked.work.power) >= asked.calls;
        if class <= self.family.bound.class {
            None
        } else if self.meter == self.growth.lead()
            && !self.is_mostly_copying()
            && !work_matters
            && (calls - calls.round()).abs() < 0.2
            && calls.round() > asked.calls
        {
            Some(Recurrence { calls: calls.round(), ..asked })
        } else if (asked.divisor.powf(class.power) - asked.calls).abs() < 0.01 {
            Some(Recurrence { work: Class::of(class.power, class.logs - 1.0), ..asked })
        } else {
            Some(Recurrence { work: class, ..asked })
        }
    }

    pub fn cause(&self) -> Option<String> {
        let (lead, asked) = (self.growth.lead(), self.family.bound.class);
        let found = estimate(&self.growth, self.meter).map_or("exponential".to_owned(), adjective);
        let within = asked.word().unwrap_or("within the bound");
        let contrast = self.passed.map(|passed| format!("{within} {}, {found} {}", passed.name, self.family.name));
        let mechanism = if self.meter != lead && lead.is_operation() {
            let other = match self.meter {
                Meter::Bytes | Meter::Clones => "copying is".to_owned(),
                Meter::Steps => "the other work is".to_owned(),
                operations => format!("{operations} are"),
            };
            Some(format!("{lead} are {within}, but {other} {found}"))
        } else if self.is_mostly_copying() {
            Some(format!("copying is {found}, and takes most of the steps"))
        } else if contrast.is_none() {
            self.switch().or_else(|| self.extra_calls())
        } else {
            None
        };
        [contrast, mechanism].into_iter().flatten().reduce(|first, second| format!("{first}; {second}"))
    }

    fn is_mostly_copying(&self) -> bool {
        let share = |last: &Sample| last.counts[Meter::Bytes] / BYTES_PER_STEP > last.counts[Meter::Steps] / 2;
        self.meter == Meter::Bytes || self.meter == Meter::Steps && self.growth.samples.last().is_some_and(share)
    }

    /// The solution was within the bound on smaller sizes.
    fn switch(&self) -> Option<String> {
        let samples = self.growth.samples;
        let kept_until = |&end: &usize| {
            let early = Growth { samples: &samples[..end], ..self.growth };
            // A fixed cost hides any growth on small sizes, and shows as a low slope.
            early.within_streak(self.meter) >= 2
                && early.slope(self.meter).is_some_and(|slope| slope > early.class.power - 0.05)
        };
        let end = (3..samples.len())
            .rfind(kept_until)
            .filter(|_| self.meter.is_operation() && self.growth.class.power > 1.0)?;
        Some(format!(
            "within the bound up to n = {}, but not beyond: does it split only a fixed number of times, or test its cutoff the wrong way round?",
            thousands(samples[end - 1].n)
        ))
    }

    /// The lesser of the last two gains in stack depth, with the depth before it. One gain alone
    /// may be a helper function that happened to be seen.
    fn deepening(&self) -> Option<(u64, u64)> {
        let finished = self.growth.samples.iter().filter(|sample| !sample.stopped && sample.depth > 0);
        let depths: Vec<u64> = finished.map(|sample| sample.depth).collect();
        depths.windows(2).rev().take(2).map(|pair| (pair[1].saturating_sub(pair[0]), pair[0])).min()
    }

    fn extra_calls(&self) -> Option<String> {
        let (asked, found) = (self.family.bound.recurrence?, self.suggested()?);
        let why = match self.deepening() {
            Some((gain, _)) if gain < SMALLEST_FRAME && asked.calls == 1.0 => {
                "it goes through n things one by one, where it could halve them".to_owned()
            }
            Some((gain, _)) if gain < SMALLEST_FRAME => {
                "that is the plain method: it does not split, or only a fixed number of times".to_owned()
            }
            Some((gain, before)) if gain > before / 2 => {
                "each recursive call takes off a little, where it could take off half".to_owned()
            }
            _ => {
                let verb = if asked.calls == 1.0 { "is" } else { "are" };
                format!(
                    "{} half-size {}, where {} {verb} enough",
                    in_words(found.calls),
                    self.subproblems,
                    in_words(asked.calls)
                )
            }
        };
        (found.calls > asked.calls && asked.divisor == 2.0)
            .then(|| format!("{} the {} when n doubles: {why}", times(found.calls), self.meter))
    }
}

fn adjective(class: Class) -> String {
    class.word().map_or_else(|| format!("about {class}"), String::from)
}

fn times(factor: f64) -> String {
    format!("{}x", (factor * 10.0).round() / 10.0)
}

fn in_words(number: f64) -> String {
    let words = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
    words.get(number as usize).map_or_else(|| number.to_string(), |word| (*word).to_owned())
}
