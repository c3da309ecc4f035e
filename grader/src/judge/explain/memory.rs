//! Putting memory into words: how much is held, and by which line.

use super::blame::{self, Blame};
use super::rate::{self, Span};
use super::{Code, Fit, code, hotspot, listing};
use crate::course::Meter;
use crate::course::spec::Family;
use crate::evidence::{Details, Diff, Hotspot};
use crate::judge::growth::{Growth, Sample};
use crate::sites::{Kind, SiteId};
use crate::sys::text::thousands;

/// A line that holds less than one part in this many is not pointed at.
const LEAST_PART: u64 = 10;

/// The report on a family on which the memory outgrows its bound.
pub fn overgrowth(code: Code<'_>, family: &Family, growth: &Growth) -> Details {
    let meter = growth.lead();
    let (fit, count) = (Fit::of(growth, meter, true), |run: &Sample| run.counts[meter]);
    let (mut expected, mut actual) = (family.bound.to_string(), fit.iter().map(Fit::to_string).collect::<String>());
    let span = Span::showing_excess(growth, &count);
    if let Some(span) = span {
        expected += &format!(": {} the {meter} {span}", rate::times(span.allowed(growth.class)));
        actual += &format!(": {}", rate::times(span.factor(&count)));
    }
    let allowed = |site: SiteId| {
        span.map_or(0.0, |span| span.from.profile[site].counts[meter] as f64 * span.allowed(growth.class))
    };
    let found = growth.last().and_then(|run| Some((run, holder(run, meter, allowed)?)));
    let rate = match fit {
        Some(Fit::Formula { class, .. }) => {
            format!("is {}", class.word().map_or(format!("about {class}"), String::from))
        }
        _ => "outgrows the bound".to_owned(),
    };
    let place = found.map(|(run, site)| match &code.sites[site].kind {
        _ if is_stack(run, site, meter) => ", on the stack: each call that has not returned keeps its place".to_owned(),
        Kind::Call { name, .. } => format!(", in what `{name}` allocates"),
        _ => String::new(),
    });
    let hotspot = found.map(|(run, site)| describe(code, run, site, meter, &format!(" at n = {}", thousands(run.n))));
    Details {
        location: hotspot.as_ref().map(|hotspot| hotspot.quote.location.clone()),
        diff: Some(Diff { expected, actual, note: None }),
        cause: Some(format!("the {meter} {rate}{}", place.unwrap_or_default())),
        hotspot,
        ..Details::saying(format!("the {meter} grows too fast {}", family.name))
    }
}

/// The line that holds the most in one run.
pub fn holding_line(code: Code<'_>, run: &Sample, meter: Meter) -> Option<Hotspot> {
    holder(run, meter, |_| 0.0).map(|site| describe(code, run, site, meter, " on this input"))
}

/// The site that holds the most beyond what it is `allowed`.
fn holder(run: &Sample, meter: Meter, allowed: impl Fn(SiteId) -> f64) -> Option<SiteId> {
    let sites = run.profile.iter().filter(|(_, site)| site.counts[meter] > run.counts[meter] / LEAST_PART);
    sites.max_by_key(|(id, site)| site.counts[meter].saturating_sub(allowed(*id) as u64)).map(|(id, _)| id)
}

fn is_stack(run: &Sample, site: SiteId, meter: Meter) -> bool {
    meter == Meter::Memory && 2 * run.profile[site].stack > run.profile[site].counts[meter]
}

fn describe(code: Code<'_>, run: &Sample, site: SiteId, meter: Meter, when: &str) -> Hotspot {
    let (counts, is_recursion) = (run.profile[site], is_stack(run, site, meter));
    let blame = Blame { run, hot: site, site, calls: blame::calls_to(code, run, site), is_recursion };
    let (label, note) = match is_recursion {
        true => (
            format!("this recursion takes {} bytes of stack{when}", thousands(counts.stack)),
            Some(listing::recursion(code, run, counts.callee)),
        ),
        false => (
            format!("what is allocated here holds {} bytes at once{when}", thousands(counts.counts[meter])),
            (counts.runs > 1).then(|| format!("this line ran {} times", thousands(counts.runs))),
        ),
    };
    Hotspot {
        quote: code::quote(code, site, label),
        notes: Vec::from_iter(note),
        trail: hotspot::trail(code, &blame, &|_| false),
    }
}
