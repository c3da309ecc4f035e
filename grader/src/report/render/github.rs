//! The report for a GitHub Actions log: the text report, then annotations on the student's lines.

use super::{NOT_GRADED, caption, evidence, overview, repository_path, text};
use crate::course::Verdict;
use crate::evidence::Location;
use crate::report::{ExerciseReport, Report};
use crate::sys::text::{clip, visible};

/// The runner shows this many annotations of each level in a step.
const PER_LEVEL: usize = 10;
/// The runner cuts a message at 4096.
const MESSAGE_CHARS: usize = 4000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Level {
    Error,
    Warning,
    Notice,
}

struct Annotation<'a> {
    level: Level,
    location: Option<&'a Location>,
    title: String,
    message: String,
}

/// `crate_dir` is the crate's folder in its repository, empty at the root. `token` must be
/// unguessable: the runner ignores commands in the text report until it sees it again.
pub fn render(report: &Report, crate_dir: &str, token: &str) -> String {
    let mut out = format!("::stop-commands::{token}\n{}::{token}::\n", text::plain(&text::render(report)));
    out.extend(annotations(report).iter().map(|annotation| annotation.command(crate_dir)));
    out
}

/// Most important first, as the runner drops the last ones.
fn annotations(report: &Report) -> Vec<Annotation<'_>> {
    let (level, title) = if report.score.is_some() { (Level::Notice, "Score") } else { (Level::Error, NOT_GRADED) };
    let message = overview(report);
    let mut all = vec![Annotation { level, location: None, title: title.into(), message }];

    let mut unpassed: Vec<_> = report.exercises.iter().filter(|e| e.verdict != Verdict::Passed).collect();
    unpassed.sort_by_key(|e| (e.verdict != Verdict::GraderError, e.verdict == Verdict::NotAttempted));
    all.extend(unpassed.iter().map(|exercise| verdict(report, exercise)));
    all.extend(unpassed.iter().flat_map(|exercise| further_findings(exercise)));
    all.extend(unpassed.iter().flat_map(|exercise| further_diagnostics(exercise)));

    // Errors past the runner's limit still reach their lines as warnings.
    for late in all.iter_mut().filter(|annotation| annotation.level == Level::Error).skip(PER_LEVEL) {
        late.level = Level::Warning;
    }
    all
}

fn verdict<'a>(report: &Report, exercise: &'a ExerciseReport) -> Annotation<'a> {
    let details = &exercise.details;
    let location = details.diagnostics.first().and_then(|first| first.location.as_ref()).or(details.location.as_ref());
    Annotation {
        level: if exercise.verdict == Verdict::NotAttempted { Level::Notice } else { Level::Error },
        // No line of the student's is to blame for the grader's fault.
        location: location.filter(|_| exercise.verdict != Verdict::GraderError),
        title: caption(exercise),
        message: evidence(exercise, report),
    }
}

/// The failures of an exercise's parts that lie on other lines than its worst.
fn further_findings(exercise: &ExerciseReport) -> impl Iterator<Item = Annotation<'_>> {
    let elsewhere = exercise.findings().into_iter().filter(|found| found.details.location != exercise.details.location);
    elsewhere.map(|found| Annotation {
        level: if found.verdict == Verdict::NotAttempted { Level::Notice } else { Level::Error },
        location: found.details.location.as_ref(),
        title: visible(&format!("{} / {}: {}", exercise.id, found.title, found.verdict)),
        message: text::plain(&text::details(found.details)),
    })
}

fn further_diagnostics(exercise: &ExerciseReport) -> impl Iterator<Item = Annotation<'_>> {
    exercise.details.diagnostics.iter().skip(1).map(|diagnostic| Annotation {
        level: Level::Error,
        location: diagnostic.location.as_ref(),
        title: caption(exercise),
        message: diagnostic.rendered.clone(),
    })
}

impl Annotation<'_> {
    fn command(&self, crate_dir: &str) -> String {
        let level = match self.level {
            Level::Error => "error",
            Level::Warning => "warning",
            Level::Notice => "notice",
        };
        let place = self.location.map_or(String::new(), |at| {
            format!("file={},line={},", escape_property(&repository_path(crate_dir, &at.file)), at.line)
        });
        let message = escape(&clip(&visible(&self.message), MESSAGE_CHARS));
        format!("::{level} {place}title={}::{message}\n", escape_property(&self.title))
    }
}

fn escape(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn escape_property(text: &str) -> String {
    escape(text).replace(':', "%3A").replace(',', "%2C")
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use proptest::prelude::*;

    use super::*;
    use crate::course::Seed;
    use crate::evidence::{Details, Diagnostic};
    use crate::report::sample;

    struct Command {
        name: String,
        properties: BTreeMap<String, String>,
        message: String,
    }

    /// The commands that a runner would obey. Any other line outside the paused part is refused.
    fn obeyed(report: &Report) -> Vec<Command> {
        let log = render(report, "lab, 1", "TOKEN");
        let (_paused, live) =
            log.strip_prefix("::stop-commands::TOKEN\n").unwrap().split_once("\n::TOKEN::\n").unwrap();
        let data = |text: &str| text.replace("%0D", "\r").replace("%0A", "\n").replace("%25", "%");
        let property = |pair: &str| {
            let (key, value) = pair.split_once('=').unwrap();
            (key.to_owned(), data(&value.replace("%3A", ":").replace("%2C", ",")))
        };
        let command = |line: &str| {
            let (head, message) = line.strip_prefix("::").unwrap().split_once("::").unwrap();
            let (name, properties) = head.split_once(' ').unwrap();
            Command {
                name: name.into(),
                properties: properties.split(',').map(property).collect(),
                message: data(message),
            }
        };
        live.split_terminator(['\n', '\r']).map(command).collect()
    }

    #[test]
    fn every_verdict() {
        insta::assert_snapshot!(render(&sample::mixed(), "labs/one", "TOKEN"));
    }

    #[test]
    fn hostile_text_forges_no_command() {
        let report = sample::hostile();
        let [score, crash] = &obeyed(&report)[..] else { panic!("not two commands") };
        assert_eq!((score.name.as_str(), crash.name.as_str()), ("notice", "error"));
        assert_eq!(crash.properties["file"], visible(&format!("lab, 1/src/{}.rs", sample::HOSTILE)));
        assert_eq!(crash.message, evidence(&report.exercises[0], &report));
    }

    #[test]
    fn a_fault_is_an_error_on_no_line() {
        for report in [sample::faulted(), Report::failed(Seed(0), "no rustc")] {
            let commands = obeyed(&report);
            assert_eq!(commands[0].properties["title"], NOT_GRADED);
            assert!(commands.iter().all(|c| c.name == "error" && !c.properties.contains_key("file")));
        }
    }

    #[test]
    fn every_exercise_is_annotated_before_a_second_compiler_error() {
        let diagnostic = |line| Diagnostic {
            message: "bad".into(),
            location: Some(Location { file: "src/a.rs".into(), line }),
            rendered: "bad".repeat(2000),
        };
        let details = Details { diagnostics: vec![diagnostic(1), diagnostic(2)], ..Details::default() };
        let exercises = vec![sample::exercise("a", Verdict::BuildFailed, details); 11];
        let commands = obeyed(&Report::new(Seed(0), exercises));
        let seen: Vec<_> = commands[1..].iter().map(|c| (c.name.as_str(), c.properties["line"].as_str())).collect();
        assert_eq!(seen, [vec![("error", "1"); 10], vec![("warning", "1")], vec![("warning", "2"); 11]].concat());
        assert!(commands.iter().all(|c| c.message.chars().count() <= 4096));
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(128))]

        #[test]
        fn any_text_reaches_the_runner_as_one_annotation(text in sample::any_text()) {
            let report = sample::crash_with(&text);
            let [_score, crash] = &obeyed(&report)[..] else { panic!("not two commands") };
            prop_assert_eq!(&crash.properties["file"], &visible(&format!("lab, 1/src/{text}.rs")));
            prop_assert_eq!(&crash.message, &evidence(&report.exercises[0], &report));
        }
    }
}
