//! The evidence for one verdict, for a terminal.

use std::fmt::Write;

use anstyle::Style;

use super::style::{CYAN, DIM, GREEN, RED, YELLOW, indent, labelled};
use crate::evidence::{Details, Diff, Series};
use crate::report::render::cost;
use crate::report::render::highlight::{Segment, segments};
use crate::sys::text::{one_line, thousands, visible};

/// The sizes that decide a verdict are the last ones.
const TABLE_ROWS: usize = 5;

pub fn details(details: &Details) -> String {
    let mut out = visible(&details.summary).replace('\n', "\n  ") + "\n";
    if let Some(location) =
        details.location.as_ref().filter(|_| details.diagnostics.is_empty() && details.hotspot.is_none())
    {
        let _ = writeln!(out, "{CYAN}-->{CYAN:#} {}", one_line(&location.to_string()));
    }
    if let Some(input) = &details.input {
        let _ = writeln!(out, "{}", one_line(&input.heading));
        out.extend(input.calls.iter().map(|call| format!("  {}\n", one_line(call))));
        for argument in &input.arguments {
            let _ = writeln!(out, "  {} = {}", one_line(&argument.name), one_line(&argument.value));
        }
    }
    if let Some(diff) = &details.diff {
        out += &diff_lines(diff);
    }
    out.extend(details.hotspot.iter().map(cost::hotspot));
    for diagnostic in &details.diagnostics {
        out += &indent(&visible(&diagnostic.rendered), "  ");
    }
    if let Some(printed) = &details.printed {
        out += "your code printed\n";
        out += &indent(&visible(printed), &format!("  {DIM}|{DIM:#} "));
    }
    if let Some(series) = details.growth.iter().find(|series| series.at_fault) {
        out += &growth_table(series);
    }
    if let Some(cause) = &details.cause {
        out += &labelled("cause", CYAN, cause);
    }
    out.extend(details.doubt.iter().map(|doubt| labelled("note", YELLOW, doubt)));
    for hint in &details.hints {
        out += &labelled("hint", CYAN, hint);
    }
    out
}

fn diff_lines(diff: &Diff) -> String {
    let line = |label: &str, colour: Style, side: &[Segment]| {
        let mut line = format!("{colour}{label}{colour:#}");
        for Segment { text, changed } in side {
            let style = if *changed { colour.bold().underline() } else { colour };
            let _ = write!(line, "{style}{text}{style:#}");
        }
        line + "\n"
    };
    let [expected, actual] = segments(diff);
    let mut out = line("- expected  ", GREEN, &expected) + &line("+ yours     ", RED, &actual);
    if let Some(note) = &diff.note {
        let _ = writeln!(out, "            {}", one_line(note));
    }
    out
}

fn growth_table(series: &Series) -> String {
    let line = series.line.into_iter().flat_map(|line| [format!("line {line}"), "growth".to_owned()]);
    let mut rows: Vec<Vec<String>> =
        vec![["n", "reference", "yours", "growth"].map(String::from).into_iter().chain(line).collect()];
    for (index, point) in series.points.iter().enumerate().skip(series.points.len().saturating_sub(TABLE_ROWS)) {
        let more = if point.stopped { "> " } else { "" };
        let before = index.checked_sub(1).map(|index| &series.points[index]).filter(|_| !point.stopped);
        let growth = |before: Option<u64>, after: u64| {
            before
                .filter(|count| *count > 0)
                .map(|before| format!("{:.1}x", after as f64 / before as f64))
                .unwrap_or_default()
        };
        let mut row = vec![thousands(point.n), thousands(point.reference), format!("{more}{}", thousands(point.count))];
        row.push(growth(before.map(|before| before.count), point.count));
        row.extend(
            point
                .on_line
                .into_iter()
                .flat_map(|count| [thousands(count), growth(before.and_then(|before| before.on_line), count)]),
        );
        rows.push(row);
    }
    let widest = |column: usize| rows.iter().filter_map(|row| row.get(column)).map(String::len).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows[0].len()).map(widest).collect();
    let mut out = format!("{} {}\n", series.meter, one_line(&series.family));
    for row in &rows {
        let line: String = row.iter().zip(&widths).map(|(cell, width)| format!("   {cell:>width$}")).collect();
        let _ = writeln!(out, "{}", line.trim_end());
    }
    out
}
