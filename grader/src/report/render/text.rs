//! The report for a terminal. It carries colour codes; [`plain`] takes them out.

pub mod parts;

use std::fmt::Write;

use anstyle::{AnsiColor, Style};

use super::cost;
use super::highlight::{Segment, segments};
use crate::course::{Points, Verdict};
use crate::evidence::{Details, Diff, Series};
use crate::report::{ExerciseReport, Report};
use crate::sys::text::{one_line, thousands, visible};

const BOLD: Style = Style::new().bold();
const DIM: Style = Style::new().dimmed();
const GREEN: Style = AnsiColor::Green.on_default();
const RED: Style = AnsiColor::Red.on_default();
const YELLOW: Style = AnsiColor::Yellow.on_default();
const CYAN: Style = AnsiColor::Cyan.on_default();

/// The sizes that decide a verdict are the last ones.
const TABLE_ROWS: usize = 5;

pub fn plain(styled: &str) -> String {
    anstream::adapter::strip_str(styled).to_string()
}

pub fn render(report: &Report) -> String {
    let mut out = String::new();
    let width = id_width(report);
    for exercise in &report.exercises {
        let explained = exercise.is_explained();
        if explained && !out.is_empty() && !out.ends_with("\n\n") {
            out.push('\n');
        }
        out += &headline(exercise, width);
        if explained {
            out += &indent(&explanation(exercise, report), "  ");
            out.push('\n');
        } else if exercise.verdict == Verdict::Passed {
            out += &indent(&parts::table(exercise), "  ");
            out.extend(exercise.details.doubt.iter().map(|doubt| indent(&labelled("note", YELLOW, doubt), "  ")));
        }
    }
    if !out.is_empty() && !out.ends_with("\n\n") {
        out.push('\n');
    }
    for note in &report.notes {
        out += &labelled("note", YELLOW, note);
    }
    out + &format!("{DIM}{}{DIM:#}\n{BOLD}{}{BOLD:#}\n", report.engine_line(), total(report))
}

pub fn id_width(report: &Report) -> usize {
    report.exercises.iter().map(|e| e.id.as_str().len()).max().unwrap_or(0)
}

fn tag(verdict: Verdict) -> String {
    let (tag, style) = match verdict {
        Verdict::Passed => ("PASS", GREEN),
        Verdict::NotAttempted => ("TODO", YELLOW),
        Verdict::GraderError => ("ERR ", YELLOW),
        _ => ("FAIL", RED),
    };
    format!("{0}{tag}{0:#}", style.bold())
}

/// One line: outcome, id, verdict and score.
pub fn headline(exercise: &ExerciseReport, id_width: usize) -> String {
    let tag = tag(exercise.verdict);
    let what = match exercise.verdict {
        Verdict::WrongComplexity if exercise.details.focus().is_some_and(|series| series.meter.is_space()) => {
            "right answers, too much memory".to_owned()
        }
        Verdict::WrongComplexity => "right answers, wrong complexity".to_owned(),
        verdict => verdict.to_string(),
    };
    let score = score(exercise.score, exercise.max_score);
    let mut line = format!("{tag}  {BOLD}{:id_width$}{BOLD:#}  {what:31} {score:>7}", exercise.id);
    if !exercise.is_explained() {
        let _ = write!(line, "  {DIM}{}{DIM:#}", visible(&exercise.details.summary).replace('\n', " "));
    }
    line + "\n"
}

/// `7/10`, or `-/10` where there is no score.
pub fn score(score: Option<Points>, max: Points) -> String {
    format!("{}/{max}", score.map_or("-".to_owned(), |points| points.to_string()))
}

/// The closing line, without colour.
pub fn total(report: &Report) -> String {
    let tally: Vec<String> = Verdict::ALL
        .into_iter()
        .filter(|&verdict| report.count(verdict) > 0)
        .map(|verdict| format!("{} {verdict}", report.count(verdict)))
        .collect();
    match report.score {
        Some(score) => format!("Score {score}/{}: {}", report.max_score, tally.join(", ")),
        None if tally.is_empty() => "No score: nothing was graded".to_owned(),
        None => format!("No score, because the grader failed: {}", tally.join(", ")),
    }
}

/// The evidence for one verdict and, for a failure, the command that repeats it. Not indented.
pub fn explanation(exercise: &ExerciseReport, report: &Report) -> String {
    let evidence = if exercise.parts.is_empty() { details(&exercise.details) } else { parts::explanation(exercise) };
    if exercise.verdict == Verdict::Passed { evidence } else { evidence + &rerun(exercise, report) }
}

pub fn rerun(exercise: &ExerciseReport, report: &Report) -> String {
    format!("{DIM}rerun: {}{DIM:#}\n", one_line(&report.rerun(exercise)))
}

pub fn details(details: &Details) -> String {
    let mut out = visible(&details.summary).replace('\n', "\n  ") + "\n";
    if let Some(location) =
        details.location.as_ref().filter(|_| details.diagnostics.is_empty() && details.hotspot.is_none())
    {
        let _ = writeln!(out, "{CYAN}-->{CYAN:#} {}", one_line(&location.to_string()));
    }
    if let Some(input) = &details.input {
        let _ = writeln!(out, "{}", input.heading);
        out.extend(input.calls.iter().map(|call| format!("  {}\n", one_line(call))));
        for argument in &input.arguments {
            let _ = writeln!(out, "  {} = {}", argument.name, one_line(&argument.value));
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

fn labelled(label: &str, style: Style, text: &str) -> String {
    format!("{style}{label}:{style:#} {}\n", visible(text).replace('\n', "\n  "))
}

pub fn indent(text: &str, prefix: &str) -> String {
    text.lines().map(|line| format!("{prefix}{line}").trim_end().to_owned() + "\n").collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::sample;

    #[test]
    fn every_verdict_is_explained() {
        insta::assert_snapshot!(plain(&render(&sample::mixed())));
    }

    #[test]
    fn a_fault_gives_no_score() {
        let text = plain(&render(&sample::faulted()));
        assert!(text.contains("-/10") && text.contains("No score, because the grader failed"), "{text}");
    }

    #[test]
    fn a_students_text_cannot_drive_the_terminal() {
        let styled = render(&sample::hostile());
        assert!(!styled.contains("\x1b[2J") && !styled.contains(['\r', '\0']));
        assert!(plain(&styled).contains("\\u{1b}[2J"));
    }
}
