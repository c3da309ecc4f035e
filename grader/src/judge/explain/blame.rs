//! Which line to point at.
//!
//! It is the costliest of those that grow too fast, unless its function is simply called too often.
//! Then nothing in that function can mend it, and it is the line that makes the calls.

use super::{Code, Overrun, rate};
use crate::course::Meter;
use crate::judge::growth::Sample;
use crate::run::SiteCounts;
use crate::sites::SiteId;

/// A recursion whose depth grows as this power of n, or more, is not dividing its input.
const DEEPENING_POWER: f64 = 0.5;

pub struct Blame<'a> {
    /// The run whose counts are quoted.
    pub run: &'a Sample,
    /// Where the work is done.
    pub hot: SiteId,
    /// What is pointed at: `hot`, or a call that leads to it.
    pub site: SiteId,
    /// The calls that lead to `hot`, innermost first. None of them is recursive.
    pub calls: Vec<SiteId>,
    /// `site` is pointed at for the recursion that it makes.
    pub is_recursion: bool,
}

impl<'a> Blame<'a> {
    /// Without `is_measured`, the run was cut short, and the sizes before it show no excess.
    pub fn new(overrun: &Overrun<'_>, hot: SiteId, run: &'a Sample, is_measured: bool) -> Self {
        let (Overrun { code, growth, family, .. }, calls) = (overrun, calls_to(overrun.code, run, hot));
        let excess = rate::excess(growth, &|run| run.profile[hot].counts[Meter::Steps]);
        let is_called_too_often = |function: SiteId| match is_measured {
            true => rate::excess(growth, &|run| run.profile[function].runs) > excess.max(0.0) / 2.0,
            false => is_all_calls(run, function),
        };
        let should_divide = family.bound.recurrence.is_some() || family.bound.class.logs > 0.0;
        let is_too_deep = |function: SiteId| {
            should_divide && rate::slope(growth, &|run| run.profile[function].depth, 2) >= DEEPENING_POWER
        };
        let mut site = hot;
        for (index, on_the_way) in [hot].into_iter().chain(calls.iter().copied()).enumerate() {
            let function = code.sites[on_the_way].function;
            let is_at_fault = site == on_the_way && is_called_too_often(function);
            let counts = run.profile[function];
            match busiest_recursion(*code, run, function) {
                Some(recursive) if is_too_deep(function) || is_at_fault && counts.branches() > 1.1 => {
                    return Self { run, hot, site: recursive, calls, is_recursion: true };
                }
                // A recursion that does not branch is only a loop.
                Some(_) => {}
                _ if is_at_fault => site = calls.get(index).copied().unwrap_or(site),
                _ => {}
            }
        }
        Self { run, hot, site, calls, is_recursion: false }
    }

    /// The nearest function on the way to the work that calls itself.
    pub fn recursive_function(&self, code: Code<'_>) -> Option<SiteId> {
        let functions = [self.hot].into_iter().chain(self.calls.iter().copied()).map(|site| code.sites[site].function);
        let pointed = self.is_recursion.then(|| self.run.profile[self.site].callee);
        pointed.into_iter().chain(functions).find(|&function| self.run.profile[function].recursive_calls > 0)
    }
}

/// Of a run that was cut short: the function is called about as often as any line runs.
pub fn is_all_calls(run: &Sample, function: SiteId) -> bool {
    run.profile.iter().all(|(_, site)| site.runs <= 8 * run.profile[function].runs)
}

/// The costliest site of the costliest line.
pub fn costliest(code: Code<'_>, run: &Sample, meter: Meter) -> Option<SiteId> {
    let counted = run.profile.iter().filter(|(_, site)| site.counts[meter] > 0);
    counted.max_by_key(|(id, site)| (code.on_line(*id, run, meter), site.counts[meter])).map(|(id, _)| id)
}

/// The sites from which `function` was called while it was running.
pub fn recursive_sites(run: &Sample, function: SiteId) -> impl Iterator<Item = (SiteId, &SiteCounts)> {
    run.profile.iter().filter(move |(_, site)| site.callee == function && site.calls > 0 && site.recursive_calls > 0)
}

/// `None` unless most calls of the function are recursive.
pub fn busiest_recursion(code: Code<'_>, run: &Sample, function: SiteId) -> Option<SiteId> {
    let is_mostly_recursive = 2 * run.profile[function].recursive_calls > run.profile[function].runs;
    let sites = recursive_sites(run, function).filter(|(id, _)| is_mostly_recursive && code.sites.get(*id).is_some());
    sites.max_by_key(|(_, site)| site.recursive_calls).map(|(id, _)| id)
}

/// From each function to the call of it that holds the most work, up to the exercise's own.
pub fn calls_to(code: Code<'_>, run: &Sample, site: SiteId) -> Vec<SiteId> {
    let (mut calls, mut functions) = (Vec::new(), vec![code.sites[site].function]);
    loop {
        let is_way_in = |(id, counts): &(SiteId, &SiteCounts)| {
            Some(&counts.callee) == functions.last()
                && counts.calls > 0
                && !functions.contains(&code.sites[*id].function)
        };
        let Some((caller, _)) = run.profile.iter().filter(is_way_in).max_by_key(|(_, counts)| counts.steps_below)
        else {
            return calls;
        };
        calls.push(caller);
        functions.push(code.sites[caller].function);
    }
}
