//! The report as Gradescope's `results.json`.

use serde::Serialize;

use super::entries::entries;
use super::{NOT_GRADED, json, overview};
use crate::course::{Points, Verdict};
use crate::error::Result;
use crate::report::Report;
use crate::sys::text::visible;

/// Named for every string, because some of Gradescope's defaults render HTML.
const TEXT: &str = "text";

#[derive(Serialize)]
struct Results {
    #[serde(skip_serializing_if = "Option::is_none")]
    score: Option<Points>,
    output: String,
    output_format: &'static str,
    tests: Vec<Test>,
}

#[derive(Serialize)]
struct Test {
    name: String,
    name_format: &'static str,
    status: &'static str,
    #[serde(flatten)]
    marks: Option<Marks>,
    output: String,
    output_format: &'static str,
}

#[derive(Serialize)]
struct Marks {
    score: Points,
    max_score: Points,
}

impl Test {
    fn new(name: String, passed: bool, marks: Option<Marks>, output: String) -> Self {
        let status = if passed { "passed" } else { "failed" };
        Self { name, name_format: TEXT, status, marks, output, output_format: TEXT }
    }
}

pub fn render(report: &Report) -> Result<String> {
    let output = visible(&overview(report));
    let mut tests = Vec::new();
    if report.score.is_none() {
        let advice = "Submit again. If this stays, tell your teacher.";
        tests.push(Test::new(NOT_GRADED.into(), false, None, format!("{output}\n{advice}")));
    }
    for entry in entries(report) {
        // Gradescope adds up whatever scores it finds, so after a fault it gets none.
        let marks = report.score.and(entry.score).map(|score| Marks { score, max_score: entry.max_score });
        let passed = entry.verdict == Verdict::Passed;
        tests.push(Test::new(format!("{}: {}", entry.name, entry.verdict), passed, marks, entry.evidence));
    }
    json::pretty(&Results { score: report.score, output, output_format: TEXT, tests })
}

#[cfg(test)]
mod tests {
    use serde_json::Value;

    use super::*;
    use crate::course::Seed;
    use crate::report::sample;

    fn parsed(report: &Report) -> Value {
        serde_json::from_str(&render(report).unwrap()).unwrap()
    }

    #[test]
    fn every_verdict() {
        insta::assert_snapshot!(render(&sample::mixed()).unwrap());
    }

    #[test]
    fn a_fault_leaves_nothing_to_add_up() {
        for report in [sample::faulted(), Report::failed(Seed(0), "no rustc")] {
            let results = parsed(&report);
            assert_eq!(results.get("score"), None);
            assert!(results["tests"].as_array().unwrap().iter().all(|test| test.get("score").is_none()));
            assert_eq!(results["tests"][0]["name"], NOT_GRADED);
            assert_eq!(results["tests"][0]["status"], "failed");
        }
    }

    #[test]
    fn hostile_text_is_declared_as_text() {
        let test = &parsed(&sample::hostile())["tests"][0];
        let output = test["output"].as_str().unwrap();
        assert!(output.contains("<script>") && !output.contains(['\0', '\x1b']));
        assert_eq!(test["output_format"], "text");
    }
}
