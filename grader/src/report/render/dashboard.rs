//! One screen for `watch`: progress, and a single failure.

use super::text::{explanation, headline, indent, total};
use crate::course::{ExerciseId, Verdict};
use crate::report::{ExerciseReport, Report};
use crate::sys::text::{clip, visible};

const BAR: usize = 20;
const WIDTH: usize = 78;

/// `affected` are the exercises that the last save bore on. A failure among them is shown first.
pub fn render(report: &Report, affected: &[&ExerciseId]) -> String {
    let (passed, all) = (report.count(Verdict::Passed), report.exercises.len());
    let filled = BAR * passed / all.max(1);
    let mut out =
        format!("[{}{}] {passed} of {all} passed\n{}\n", "#".repeat(filled), "-".repeat(BAR - filled), total(report));
    let is_failing = |exercise: &&ExerciseReport| exercise.is_explained();
    let is_to_do = |exercise: &&ExerciseReport| exercise.verdict == Verdict::NotAttempted;
    out += &list("failing", report.exercises.iter().filter(is_failing).map(|exercise| &exercise.id));
    out += &list("regraded", affected.iter().copied());
    out += &format!("{}\n", report.engine_line());
    for note in &report.notes {
        out += &format!("note: {}\n", visible(note));
    }
    out.push('\n');

    let just_saved = || report.exercises.iter().filter(|exercise| affected.contains(&&exercise.id));
    out.extend(just_saved().filter(|exercise| !is_failing(exercise)).take(3).map(|exercise| headline(exercise, 0)));
    if let Some(failure) = just_saved().chain(&report.exercises).find(is_failing) {
        out + &headline(failure, 0) + &indent(&explanation(failure, report), "  ")
    } else if let Some(next) = report.exercises.iter().find(is_to_do) {
        let file = next.details.location.as_ref().map_or_else(|| next.id.file(), |at| visible(&at.file));
        out + &format!("Next: {0}, in {file}. Try `grader show {0}` and `grader hint {0}`.\n", next.id)
    } else {
        out + "Every exercise passes.\n"
    }
}

fn list<'a>(label: &str, ids: impl Iterator<Item = &'a ExerciseId>) -> String {
    let ids: Vec<&str> = ids.map(ExerciseId::as_str).collect();
    if ids.is_empty() { String::new() } else { clip(&format!("{label}: {}", ids.join(", ")), WIDTH) + "\n" }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::render::text::plain;
    use crate::report::sample;

    #[test]
    fn the_failure_shown_is_the_one_being_worked_on() {
        let report = sample::mixed();
        assert!(plain(&render(&report, &[])).contains("FAIL  second"));
        insta::assert_snapshot!(plain(&render(&report, &[&report.exercises[3].id])));
    }
}
