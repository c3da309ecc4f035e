//! The report for a terminal. It carries colour codes; [`plain`] takes them out.

mod details;
pub mod parts;
mod style;

use std::fmt::Write;

pub use self::details::details;
pub use self::style::{indent, plain, score};

use self::style::{BOLD, DIM, YELLOW, labelled, tag};
use crate::course::Verdict;
use crate::report::{ExerciseReport, Report};
use crate::sys::text::{one_line, visible};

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

fn id_width(report: &Report) -> usize {
    report.exercises.iter().map(|e| e.id.as_str().len()).max().unwrap_or(0)
}

/// One line: outcome, id, verdict and score.
pub fn headline(exercise: &ExerciseReport, id_width: usize) -> String {
    let tag = tag(exercise.verdict);
    let what = match exercise.verdict {
        Verdict::WrongComplexity if exercise.details.focus().is_some_and(|series| series.meter.is_memory()) => {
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
