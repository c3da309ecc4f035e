//! The report as GitHub-flavoured Markdown.
//!
//! A student's text goes only into fenced blocks. Elsewhere even escaped text would be turned into
//! links and mentions.

use std::fmt::Write;

use super::text::{score, total};
use super::{caption, evidence};
use crate::course::Verdict;
use crate::report::{ExerciseReport, Report};
use crate::sys::text::{clip, visible};

/// Characters of evidence, shared among the blocks. Even at four bytes each, or all of them
/// backticks that lengthen the fences, they stay within the 1 MiB of a GitHub step summary.
const EVIDENCE_BUDGET: usize = 50_000;

pub fn render(report: &Report) -> String {
    let mut out = format!("## {}\n", total(report));
    if !report.exercises.is_empty() {
        out += "\n| | Exercise | Verdict | Score |\n|---|---|---|--:|\n";
        out.extend(report.exercises.iter().map(row));
    }
    let explained: Vec<_> = report.exercises.iter().filter(|exercise| exercise.is_explained()).collect();
    let share = EVIDENCE_BUDGET / (explained.len() + 1);
    for exercise in explained {
        let block = fenced(&clip(&evidence(exercise, report), share));
        let _ = write!(out, "\n### {}\n\n{block}", caption(exercise).replace('_', "\\_"));
    }
    if !report.notes.is_empty() {
        let _ = write!(out, "\n### Notes\n\n{}", fenced(&clip(&visible(&report.notes.join("\n")), share)));
    }
    out + &format!("\n{}\n", report.engine_line())
}

fn mark(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Passed => "✅",
        Verdict::NotAttempted => "⬜",
        Verdict::GraderError => "⚠️",
        _ => "❌",
    }
}

/// A spec allows nothing in a part's name that could end its code span or its cell.
fn row(exercise: &ExerciseReport) -> String {
    let ExerciseReport { id, verdict, .. } = exercise;
    let mut rows =
        format!("| {} | `{id}` | {verdict} | {} |\n", mark(*verdict), score(exercise.score, exercise.max_score));
    for part in &exercise.parts {
        let (name, marks) = (visible(&part.name), score(Some(part.score), part.max_score));
        let _ = writeln!(rows, "| {} | ↳ `{name}` | {} | {marks} |", mark(part.verdict), visible(&part.remark()));
    }
    rows
}

/// The fence is longer than any run of backticks inside, so the text cannot close it.
fn fenced(text: &str) -> String {
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}text\n{text}\n{fence}\n")
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

    use super::*;
    use crate::course::Seed;
    use crate::evidence::Details;
    use crate::report::sample;

    /// What a parser finds outside code blocks, and inside them.
    fn parse(markdown: &str) -> (Vec<String>, String) {
        let (mut outside, mut code, mut inside) = (Vec::new(), String::new(), false);
        for event in Parser::new_ext(markdown, Options::ENABLE_TABLES) {
            match event {
                Event::Start(Tag::CodeBlock(_)) => inside = true,
                Event::End(TagEnd::CodeBlock) => inside = false,
                Event::Text(text) if inside => code += &text,
                event => outside.push(format!("{event:?}")),
            }
        }
        (outside, code)
    }

    fn crash(text: &str) -> Report {
        let report = Report::new(Seed(0), vec![sample::exercise("first", Verdict::Crashed, Details::saying(text))]);
        Report { notes: vec![text.into()], ..report }
    }

    #[test]
    fn every_verdict() {
        insta::assert_snapshot!(render(&sample::mixed()));
    }

    #[test]
    fn a_fault_gives_no_score() {
        insta::assert_snapshot!(render(&sample::faulted()) + &render(&Report::failed(Seed(0), "no rustc")));
    }

    #[test]
    fn hostile_text_stays_in_its_block() {
        let (outside, code) = parse(&render(&Report { notes: vec![sample::HOSTILE.into()], ..sample::hostile() }));
        assert_eq!(outside, parse(&render(&crash("plain"))).0);
        assert!(code.contains("<script>alert(1)</script>"));
    }

    #[test]
    fn a_flood_fits_a_step_summary() {
        for filler in ["`", "🦀"] {
            let exercise = sample::exercise("first", Verdict::Crashed, Details::saying(filler.repeat(60_000)));
            assert!(render(&Report::new(Seed(0), vec![exercise; 20])).len() < 1 << 20);
        }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(128))]

        #[test]
        fn any_text_comes_back_from_its_block_and_changes_nothing_else(text in sample::any_text()) {
            let report = Report { notes: vec![text.clone()], ..sample::crash_with(&text) };
            let (outside, code) = parse(&render(&report));
            prop_assert_eq!(outside, parse(&render(&crash("plain"))).0);
            prop_assert_eq!(code, format!("{}\n{}\n", evidence(&report.exercises[0], &report), visible(&text)));
        }
    }
}
