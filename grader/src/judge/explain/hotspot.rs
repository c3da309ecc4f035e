//! Quoting the line at fault, with what was measured of it and the way to it.

use super::blame::{self, Blame};
use super::code::quote;
use super::rate::{self, Span};
use super::{Code, Overrun, cause, listing, noun};
use crate::course::Meter;
use crate::evidence::{Hotspot, Quote};
use crate::judge::growth::{Sample, Term, Trend};
use crate::sites::{Kind, SiteId};
use crate::sys::text::{percent, thousands};

const LONGEST_TRAIL: usize = 5;
/// Of those around one line.
const MOST_LOOPS: usize = 2;
/// Beside the one that is pointed at.
const MOST_RECURSIVE_CALLS: usize = 3;
/// For a run that was too costly in itself, with no growth to go by.
pub fn costliest_line(code: Code<'_>, run: &Sample, meter: Meter, has_finished: bool) -> Option<Hotspot> {
    let hot = blame::costliest(code, run, meter)?;
    let calls = blame::calls_to(code, run, hot);
    let functions = [hot].into_iter().chain(calls.iter().copied()).map(|site| code.sites[site].function);
    let mut runaway = functions.filter(|&function| !has_finished && blame::is_all_calls(run, function));
    let recursive = runaway.find_map(|function| blame::busiest_recursion(code, run, function));
    let site = recursive.unwrap_or(hot);
    let blame = Blame { run, hot, site, calls, is_recursion: recursive.is_some() };
    let label = share(code, &blame, meter) + if has_finished { "" } else { " until it was stopped" };
    Some(Hotspot {
        quote: quote(code, site, label),
        notes: notes(code, &blame),
        trail: trail(code, &blame, &|_| false),
    })
}

pub(super) fn describe(overrun: &Overrun<'_>, blame: &Blame<'_>, meter: Meter, span: Option<Span<'_>>) -> Hotspot {
    let Overrun { code, growth, .. } = *overrun;
    let count = |run: &Sample| match blame.site == blame.hot {
        true => code.on_line(blame.hot, run, meter),
        false => run.profile[blame.site].steps_below,
    };
    let mut label = share(code, blame, meter);
    if let Some(span) = span.filter(|span| count(span.from) > 0) {
        label += &format!(", and {} {span}", rate::times(span.factor(&count)));
    }
    let mut notes = notes(code, blame);
    let line = |site: SiteId| code.sites[site].line;
    let is_elsewhere = |term: &Term| term.site.is_some_and(|site| line(site) != line(blame.hot));
    let mut others = growth.terms().into_iter().filter(is_elsewhere).map(|term| growth.trend(term).1).peekable();
    if overrun.term.is_some() && others.peek().is_some() && others.all(|trend| trend == Trend::Within) {
        notes.push("the other lines are within the bound".to_owned());
    }
    let stalled = blame.recursive_function(code).filter(|&function| cause::stall(growth, function).is_some());
    let should_split = |function: SiteId| stalled == Some(function) || cause::never_splits(overrun, blame);
    Hotspot { quote: quote(code, blame.site, label), notes, trail: trail(code, blame, &should_split) }
}

fn share(code: Code<'_>, blame: &Blame<'_>, meter: Meter) -> String {
    let Blame { run, hot, site, .. } = *blame;
    let n = thousands(run.n);
    if site == hot {
        return format!(
            "{} of the {} at n = {n}",
            percent(code.on_line(hot, run, meter), run.counts[meter]),
            noun(meter)
        );
    }
    let operations: u64 =
        Meter::ALL.into_iter().filter(|meter| meter.is_operation()).map(|meter| run.counts[meter]).sum();
    let steps = run.counts[Meter::Steps].saturating_sub(operations);
    format!("this call holds {} of the steps at n = {n}", percent(run.profile[site].steps_below, steps))
}

fn notes(code: Code<'_>, blame: &Blame<'_>) -> Vec<String> {
    let Blame { run, hot, site, .. } = *blame;
    let mut notes = Vec::new();
    let counts = run.profile[hot];
    if let Some(call) = cause::library_call(code, run, hot).filter(|_| site == hot) {
        notes.extend(call.habit(counts.counts));
        let each = thousands(counts.counts[Meter::Steps] / counts.runs.max(1));
        notes.push(match counts.runs {
            ..=1 => format!("`{}` took {each} steps in one call", call.name),
            runs => format!("`{}` ran {} times, and took about {each} steps each time", call.name, thousands(runs)),
        });
    } else if site == hot && counts.runs > 1 && code.sites[hot].kind != Kind::Loop {
        notes.push(format!("this line ran {} times", thousands(counts.runs)));
    }
    if let Some(function) = blame.recursive_function(code) {
        notes.push(listing::recursion(code, run, function));
    }
    notes
}

/// In a function that `should_split` and does not, the tests on the way matter too.
pub(super) fn trail(code: Code<'_>, blame: &Blame<'_>, should_split: &dyn Fn(SiteId) -> bool) -> Vec<Quote> {
    let Blame { run, hot, site, ref calls, .. } = *blame;
    let mut trail = Vec::new();
    // The call that is one too many need not be the busiest.
    if blame.is_recursion {
        let calls =
            blame::recursive_sites(run, run.profile[site].callee).filter(|(id, _)| code.sites.get(*id).is_some());
        let label = |calls: u64| format!("this call recurses too, {} times", thousands(calls));
        let others = calls.filter(|(id, counts)| *id != site && counts.calls > 1).take(MOST_RECURSIVE_CALLS);
        trail.extend(others.map(|(id, counts)| quote(code, id, label(counts.calls))));
    }
    if site != hot {
        trail.push(quote(
            code,
            hot,
            format!(
                "{} of the steps end up here",
                percent(code.on_line(hot, run, Meter::Steps), run.counts[Meter::Steps])
            ),
        ));
    }
    let way: Vec<SiteId> = [hot].into_iter().chain(calls.iter().copied()).collect();
    let start = way.iter().position(|step| code.sites[*step].function == code.sites[site].function).unwrap_or(0);
    for (index, step) in [site].into_iter().chain(way[start + 1..].iter().copied()).enumerate() {
        let counts = run.profile[step];
        if index > 0 {
            let often =
                if counts.calls == 1 { "once".to_owned() } else { format!("{} times", thousands(counts.calls)) };
            trail.push(quote(
                code,
                step,
                format!("`{}` is called from here, {often}", code.sites.function_name(counts.callee)),
            ));
        }
        let mut loops = 0..MOST_LOOPS;
        for outer in std::iter::successors(code.sites[step].within, |inner| code.sites[*inner].within) {
            match code.sites[outer].kind {
                Kind::Loop if loops.next().is_some() => trail.push(quote(code, outer, "inside this loop".to_owned())),
                Kind::Test if should_split(code.sites[outer].function) => {
                    trail.push(quote(code, outer, "this test leads there".to_owned()))
                }
                _ => {}
            }
        }
    }
    let mut seen = vec![quote(code, site, String::new()).location];
    trail.retain(|quote| {
        !seen.contains(&quote.location) && {
            seen.push(quote.location.clone());
            true
        }
    });
    trail.truncate(LONGEST_TRAIL);
    trail
}
