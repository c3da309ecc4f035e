//! The values that `evidence.html` shows.

use minijinja::{Value, context};

use super::templates::{self};
use crate::course::Verdict;
use crate::evidence::{Details, Diagnostic, Diff, FailingInput, Hotspot, Listing, Point, Quote, Series};
use crate::report::render::highlight::{Segment, segments};
use crate::report::render::{cost, plot};
use crate::sys::text::{one_line, thousands, visible};

/// A course has hundreds of series. Those folded away keep only their last sizes and no plot, so the page stays small.
const FOLDED_ROWS: usize = 4;

/// Of an exercise, or of the part or test that `title` names.
pub fn view(title: Option<&str>, verdict: Verdict, details: &Details, rerun: Option<String>) -> Value {
    let focus = details.focus();
    let others = details.growth.iter().filter(|&series| !focus.is_some_and(|focus| std::ptr::eq(focus, series)));
    context! {
        title => title.map(one_line),
        verdict => templates::verdict(verdict),
        summary => visible(&details.summary),
        // A diagnostic names its own line.
        location => details.location.as_ref().filter(|_| details.diagnostics.is_empty() && details.hotspot.is_none()).map(|at| one_line(&at.to_string())),
        input => details.input.as_ref().map(input),
        diff => details.diff.as_ref().map(|lines| diff(lines, verdict)),
        diagnostics => Value::from_iter(details.diagnostics.iter().map(diagnostic)),
        printed => details.printed.as_deref().map(|printed| visible(printed.trim_end_matches('\n'))),
        plot => focus.map(|series| Value::from_safe_string(plot::svg(series))),
        focus => focus.map(|series| table(series, series.points.len())),
        others => Value::from_iter(others.map(|series| table(series, FOLDED_ROWS))),
        hotspot => details.hotspot.as_ref().map(hotspot),
        listing => details.profile.as_ref().map(|profile| listing(profile, details)),
        doubt => details.doubt.as_deref().map(visible),
        cause => details.cause.as_deref().map(visible),
        hints => Value::from_iter(details.hints.iter().map(|hint| visible(hint))),
        rerun,
    }
}

fn hotspot(hotspot: &Hotspot) -> Value {
    let quote = |quote: &Quote| {
        let [before, marked, after] = [&quote.before, &quote.marked, &quote.after].map(|text| cost::source(text));
        context! { place => one_line(&quote.location.to_string()), before, marked, after, label => one_line(&quote.label) }
    };
    context! {
        quotes => Value::from_iter([&hotspot.quote].into_iter().chain(&hotspot.trail).map(quote)),
        notes => Value::from_iter(hotspot.notes.iter().map(|note| one_line(note))),
    }
}

fn listing(listing: &Listing, details: &Details) -> Value {
    let pointed = details.hotspot.as_ref().map(|hotspot| &hotspot.quote.location);
    let files = listing.files.iter().map(|file| {
        let lines = file.lines.iter().enumerate().map(|(index, listed)| {
            context! {
                number => listed.line,
                text => cost::source(&listed.text),
                cells => cost::cells(listing, listed),
                // In tenths, for a class: the page's policy allows no style on an element.
                heat => (10.0 * cost::share(listing, listed)).round() as u32,
                is_pointed => pointed.is_some_and(|at| at.file == file.file && at.line == listed.line),
                follows_gap => index > 0 && file.lines[index - 1].line + 1 < listed.line,
            }
        });
        context! { name => one_line(&file.file), lines => Value::from_iter(lines) }
    });
    context! {
        is_open => pointed.is_some(),
        caption => cost::caption(listing),
        headings => cost::headings(listing),
        files => Value::from_iter(files),
        recursion => Value::from_iter(listing.recursion.iter().map(|sentence| one_line(sentence))),
    }
}

fn input(input: &FailingInput) -> Value {
    let arguments = input.arguments.iter().map(|a| context! { name => one_line(&a.name), value => one_line(&a.value) });
    context! { heading => one_line(&input.heading), arguments => Value::from_iter(arguments), calls => Value::from_iter(input.calls.iter().map(|call| one_line(call))) }
}

fn diff(diff: &Diff, verdict: Verdict) -> Value {
    // Two growth rates are two sentences: marking the words that differ would mark nearly all.
    let marked = verdict != Verdict::WrongComplexity;
    let [expected, actual] = segments(diff).map(|side| {
        Value::from_iter(
            side.into_iter().map(|Segment { text, changed }| context! { text, changed => changed && marked }),
        )
    });
    context! { expected, actual, note => diff.note.as_deref().map(one_line) }
}

/// The compiler's lines, each split into what stays plain and what rustc would colour: its message and its carets.
fn diagnostic(diagnostic: &Diagnostic) -> Value {
    let rendered = visible(diagnostic.rendered.trim_end());
    Value::from_iter(rendered.lines().map(|line| {
        let after_gutter = line.trim_start().strip_prefix('|').filter(|rest| rest.contains('^'));
        let stressed = if line.starts_with("error") { line } else { after_gutter.unwrap_or_default() };
        context! { plain => &line[..line.len() - stressed.len()], stressed }
    }))
}

fn table(series: &Series, last: usize) -> Value {
    let points = &series.points;
    let rows = points.iter().enumerate().skip(points.len().saturating_sub(last)).map(|(index, point)| {
        let more = if point.stopped { "> " } else { "" };
        let growth = index.checked_sub(1).and_then(|before| growth(&points[before], point));
        let count = format!("{more}{}", thousands(point.count));
        let (reference, bound) = (thousands(point.reference), thousands(point.bound));
        let on_line = series.line.map(|_| point.on_line.map(thousands).unwrap_or_default());
        Value::from_iter(
            [size(point.n), bound, reference, count, growth.unwrap_or_default()].into_iter().chain(on_line),
        )
    });
    context! {
        title => one_line(&format!("{} {}", series.meter, series.family)),
        bound => one_line(&series.bound),
        at_fault => series.at_fault,
        line => series.line,
        rows => Value::from_iter(rows),
    }
}

/// A ratio means nothing from zero, or where either run was cut short.
fn growth(before: &Point, after: &Point) -> Option<String> {
    let known = before.count > 0 && !before.stopped && !after.stopped;
    known.then(|| format!("{:.1}×", after.count as f64 / before.count as f64))
}

/// Nineteen digits hide what `2^63 − 1` shows.
fn size(n: u64) -> String {
    match n {
        ..10_000_000 => thousands(n),
        _ if n.is_power_of_two() => format!("2^{}", n.ilog2()),
        _ if n.count_ones() == n.ilog2() + 1 => format!("2^{} − 1", n.count_ones()),
        _ => thousands(n),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn large_round_sizes_are_written_as_powers() {
        let sizes = [4096, 1 << 63, u64::MAX, 123_456_789].map(size);
        assert_eq!(sizes, ["4,096", "2^63", "2^64 − 1", "123,456,789"]);
    }

    #[test]
    fn growth_is_given_only_between_true_counts() {
        let point = |count, stopped| Point { n: 1, count, reference: 1, bound: 1, stopped, on_line: None };
        assert_eq!(growth(&point(4, false), &point(10, false)).unwrap(), "2.5×");
        assert_eq!(growth(&point(0, false), &point(10, false)), None);
        assert_eq!(growth(&point(4, false), &point(10, true)), None);
        assert_eq!(growth(&point(4, true), &point(10, false)), None);
    }
}
