//! The cause of a growth that is too fast, as far as the counts show it.
//!
//! It names no line and no function of the student's, so that a class's page can group by it.

use super::blame::Blame;
use super::rate::{self, Rate};
use super::{Code, Overrun, noun};
use crate::course::Meter;
use crate::course::bound::{Class, Recurrence};
use crate::judge::growth::{Growth, Sample, Term, Trend};
use crate::protocol::BYTES_PER_STEP;
use crate::run::Counts;
use crate::sites::{Kind, SiteId};
use crate::sys::text::thousands;

/// A call that takes fewer steps than this is no culprit, however often it runs.
const COSTLY_CALL: u64 = 16;

/// A call that does its work inside std.
pub struct LibraryCall<'a> {
    pub name: &'a str,
    on: Option<&'static str>,
}

pub fn library_call<'a>(code: Code<'a>, run: &Sample, site: SiteId) -> Option<LibraryCall<'a>> {
    let Kind::Call { name, on } = &code.sites[site].kind else { return None };
    let counts = run.profile[site];
    (counts.calls == 0 && counts.counts[Meter::Steps] >= COSTLY_CALL * counts.runs)
        .then_some(LibraryCall { name, on: *on })
}

impl LibraryCall<'_> {
    /// What this function of std is known to do, where its counts agree.
    pub fn habit(&self, counts: Counts) -> Option<String> {
        let is_copying = counts[Meter::Bytes] / BYTES_PER_STEP * 4 > counts[Meter::Steps] || counts[Meter::Clones] > 0;
        let habit = match (self.name, self.on) {
            (_, Some(tree @ ("BTreeMap" | "BTreeSet" | "BinaryHeap"))) => {
                return Some(format!("a `{tree}` takes about log n steps to find, add or remove one item"));
            }
            (_, Some("HashMap" | "HashSet")) if self.name != "clone" => return None,
            ("remove" | "drain" | "insert" | "insert_str" | "splice", _) if is_copying => {
                "moves every item after that place"
            }
            ("rotate_left" | "rotate_right" | "copy_within", _) => "moves every item of the slice",
            ("clone" | "to_vec" | "to_owned" | "to_string" | "concat" | "split_off" | "extend_from_slice", _) => {
                "copies every item"
            }
            ("format!", _) => "writes a whole new text",
            ("vec!" | "resize" | "fill", _) => "fills every item",
            ("contains" | "position" | "rposition" | "find" | "rfind" | "any" | "all" | "nth", _) => {
                "goes through the items one by one"
            }
            ("count" | "sum" | "product" | "collect" | "fold" | "last" | "retain" | "reverse" | "from_utf8", _) => {
                "goes through every item"
            }
            (name, _) if name.starts_with("sort") => "takes up to n log n steps for n items",
            _ => return None,
        };
        Some(format!("`{}` {habit}", self.name))
    }

    fn culprit(&self) -> String {
        self.on.map_or_else(|| format!("`{}`", self.name), |container| format!("`{}` on a `{container}`", self.name))
    }
}

/// The first size from which a recursion gets no deeper, if that is not the last.
pub fn stall(growth: &Growth, function: SiteId) -> Option<&Sample> {
    let depth = growth.last()?.profile[function].depth;
    let level = growth.samples().rev().take_while(|run| run.profile[function].depth == depth);
    level.skip(1).last().filter(|_| depth > 1 && growth.class.is_heavy())
}

/// The bound comes from dividing the input, yet the run that is quoted has no recursion.
pub fn never_splits(overrun: &Overrun<'_>, blame: &Blame<'_>) -> bool {
    overrun.family.bound.recurrence.is_some_and(|asked| asked.calls > 1.0) && blame.run.profile.depth() == 1
}

/// The calls that each level of a recursion makes, if a level is added each time that n doubles.
fn halving_calls(overrun: &Overrun<'_>, blame: &Blame<'_>) -> Option<f64> {
    let function = blame.recursive_function(overrun.code)?;
    let [.., before, last] = &overrun.growth.rows[..] else { return None };
    let (before, last) = (&before.samples[0], &last.samples[0]);
    let (counts, doublings) = (last.profile[function], (last.n as f64 / before.n as f64).log2());
    let levels = counts.depth as f64 - before.profile[function].depth as f64;
    let calls = counts.branches();
    ((levels - doublings).abs() < 0.3 && (calls - calls.round()).abs() < 0.05 && calls >= 1.0).then_some(calls.round())
}

/// The recurrence that the measured calls, depth and growth fit.
pub fn recurrence(overrun: &Overrun<'_>, blame: &Blame<'_>, found: Rate) -> Option<Recurrence> {
    let (asked, Rate::Like(class)) = (overrun.family.bound.recurrence?, found) else { return None };
    let measured = Recurrence { calls: halving_calls(overrun, blame)?, divisor: 2.0, ..asked };
    let fits = |recurrence: &Recurrence| {
        recurrence.solve().is_ok_and(|solved| (solved.power - class.power).abs() < 0.1 && solved.logs == class.logs)
    };
    let works =
        [asked.work, Class::of(class.power, class.logs - 1.0), class].into_iter().filter(|work| work.logs >= 0.0);
    works.map(|work| Recurrence { work, ..measured }).find(fits).filter(|recurrence| *recurrence != asked)
}

pub fn cause(overrun: &Overrun<'_>, blame: Option<&Blame<'_>>, meter: Meter, found: Option<Rate>) -> String {
    let found = match found {
        Some(Rate::Like(class)) => match overrun.family.focus() {
            Some(focus) => focus.bound.in_words(class),
            None => class.word().map_or_else(|| format!("about {class}"), String::from),
        },
        Some(Rate::Beyond) => "exponential or worse".to_owned(),
        None => "too slow to finish".to_owned(),
    };
    let contrast = overrun
        .passed
        .map(|passed| format!("within the bound {}, {found} {}", passed.occasion(), overrun.family.occasion()));
    let recursion = blame.and_then(|blame| in_recursion(overrun, blame));
    let call = blame
        .filter(|blame| blame.site == blame.hot)
        .and_then(|blame| library_call(overrun.code, blame.run, blame.hot));
    let lead = overrun.growth.lead();
    let is_lead_within =
        meter != lead && lead.is_operation() && overrun.growth.trend(Term::total(lead)).1 == Trend::Within;
    let work = match (meter, is_lead_within) {
        (Meter::Bytes, _) => "copying is".to_owned(),
        (Meter::Steps, true) => "the other work is".to_owned(),
        (meter, _) => format!("the {} are", noun(meter)),
    };
    let but = if is_lead_within { format!("{lead} are within the bound, but ") } else { String::new() };
    let place = match (&call, blame) {
        (Some(call), _) => format!(", in {}", call.culprit()),
        (None, Some(blame)) if never_splits(overrun, blame) => {
            ", and on these inputs no function calls itself".to_owned()
        }
        _ => String::new(),
    };
    let plain =
        (contrast.is_none() || !but.is_empty() || !place.is_empty()).then(|| format!("{but}{work} {found}{place}"));
    [contrast, recursion.or(plain)].into_iter().flatten().collect::<Vec<_>>().join("; ")
}

fn in_recursion(overrun: &Overrun<'_>, blame: &Blame<'_>) -> Option<String> {
    let (growth, depth) = (overrun.growth, blame.run.profile.depth());
    let Some(function) = blame.recursive_function(overrun.code) else {
        let last_split = growth.samples().rfind(|run| run.profile.depth() > depth).filter(|_| depth == 1)?;
        return Some(format!("it recurses up to n = {}, but not on larger inputs", thousands(last_split.n)));
    };
    let counts = blame.run.profile[function];
    if let Some(since) = stall(growth, function) {
        return Some(format!(
            "the recursion stops at {} levels, and gets no deeper from n = {} on",
            counts.depth,
            thousands(since.n)
        ));
    }
    let branches = counts.branches();
    let asked = overrun.family.bound.recurrence.filter(|asked| asked.divisor == 2.0);
    match (halving_calls(overrun, blame), asked) {
        _ if !blame.is_recursion => None,
        (Some(calls), Some(asked)) if calls > asked.calls => {
            let verb = if asked.calls == 1.0 { "is" } else { "are" };
            Some(format!(
                "{} half-size {}, where {} {verb} enough",
                in_words(calls),
                overrun.subproblems,
                in_words(asked.calls)
            ))
        }
        _ if rate::slope(growth, &|run| run.profile[function].depth, 2) > 0.8 => Some(match branches {
            ..1.1 => "the recursion goes twice as deep when n doubles".to_owned(),
            _ => "the recursion branches, and goes twice as deep when n doubles".to_owned(),
        }),
        _ => Some("the recursion makes too many calls".to_owned()),
    }
}

fn in_words(number: f64) -> String {
    let words = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
    words.get(number as usize).map_or_else(|| number.to_string(), |word| (*word).to_owned())
}
