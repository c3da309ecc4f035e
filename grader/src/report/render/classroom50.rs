//! The report as Classroom 50's `result.json` (`classroom50/result/v1`).

use jiff::Timestamp;
use serde::Serialize;

use super::entries::entries;
use super::{NOT_GRADED, json, text};
use crate::course::{Points, Verdict};
use crate::engine::Engine;
use crate::error::Result;
use crate::report::Report;
use crate::sys::text::visible;

/// Stands in for what only Classroom 50's runner knows. It matches no student's repository, so a
/// result made elsewhere is well formed but is never collected.
const LOCAL: &str = "local";

/// Whose submission this is.
#[derive(Serialize)]
pub struct Submission {
    classroom: String,
    assignment: String,
    assignment_type: String,
    owner: String,
    submission: String,
    commit: String,
    release: String,
    review: String,
    datetime: String,
}

impl Submission {
    /// `variable` looks up the runner's environment variables.
    pub fn new(variable: impl Fn(&str) -> Option<String>, now: Timestamp) -> Self {
        let or = |name, default: &str| variable(name).filter(|value| !value.is_empty()).unwrap_or(default.into());
        let commit = or("COMMIT_URL", LOCAL);
        Self {
            classroom: or("CLASSROOM", LOCAL),
            assignment: or("ASSIGNMENT", LOCAL),
            assignment_type: or("ASSIGNMENT_TYPE", "individual"),
            owner: or("OWNER", LOCAL),
            submission: or("SUBMISSION_TAG", &format!("submit/{LOCAL}")),
            release: or("RELEASE_URL", LOCAL),
            review: or("REVIEW_URL", &commit),
            commit,
            datetime: now.strftime("%Y-%m-%dT%H:%M:%SZ").to_string(),
        }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "kebab-case")]
struct Results<'a> {
    schema: &'static str,
    #[serde(flatten)]
    submission: &'a Submission,
    score: u64,
    max_score: u64,
    engine: Engine,
    tests: Vec<Test>,
}

#[derive(Serialize)]
#[serde(rename_all = "kebab-case")]
struct Test {
    test_name: String,
    passed: bool,
    score: u64,
    max_score: u64,
    verdict: Verdict,
    output: String,
}

pub fn render(report: &Report, submission: &Submission) -> Result<String> {
    let tests = if report.score.is_some() { graded(report) } else { vec![not_graded(report)] };
    json::pretty(&Results {
        schema: "classroom50/result/v1",
        submission,
        score: tests.iter().map(|test| test.score).sum(),
        max_score: tests.iter().map(|test| test.max_score).sum(),
        engine: report.engine,
        tests,
    })
}

fn graded(report: &Report) -> Vec<Test> {
    // Scores must be integers, and rounding would change a grade: fractional points go in hundredths.
    let whole = |points: Points| points.hundredths().is_multiple_of(100);
    let entries = entries(report);
    let unit = if entries.iter().all(|e| whole(e.max_score) && e.score.is_none_or(whole)) { 100 } else { 1 };
    let tests = entries.into_iter().map(|entry| Test {
        test_name: entry.name,
        passed: entry.verdict == Verdict::Passed,
        score: entry.score.unwrap_or_default().hundredths() / unit,
        max_score: entry.max_score.hundredths() / unit,
        verdict: entry.verdict,
        output: entry.evidence,
    });
    tests.collect()
}

/// 0 out of 0 is the schema's own error result. The failed test keeps it from reading as a pass.
fn not_graded(report: &Report) -> Test {
    Test {
        test_name: NOT_GRADED.into(),
        passed: false,
        score: 0,
        max_score: 0,
        verdict: Verdict::GraderError,
        output: visible(&text::plain(&text::render(report))),
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;
    use crate::course::Seed;
    use crate::report::sample;

    fn local(report: &Report) -> Value {
        serde_json::from_str(&render(report, &Submission::new(|_| None, Timestamp::UNIX_EPOCH)).unwrap()).unwrap()
    }

    #[test]
    fn every_verdict() {
        let submission = Submission::new(|name| Some(format!("${name}")), Timestamp::UNIX_EPOCH);
        insta::assert_snapshot!(render(&sample::mixed(), &submission).unwrap());
    }

    #[test]
    fn outside_the_runner_every_field_has_a_value() {
        let result = local(&sample::hostile());
        assert_eq!(result["submission"], "submit/local");
        assert!(result.as_object().unwrap().values().all(|value| value != "" && !value.is_null()));
    }

    #[test]
    fn a_fault_is_neither_a_pass_nor_a_zero_out_of_anything() {
        for report in [sample::faulted(), Report::failed(Seed(0), "no rustc")] {
            let result = local(&report);
            assert_eq!(result["max-score"], 0);
            assert_eq!(result["tests"][0]["passed"], false);
        }
    }

    #[test]
    fn fractional_points_keep_their_ratio() {
        let mut exercises = sample::mixed().exercises[..2].to_vec();
        exercises[1].max_score = 2.25.try_into().unwrap();
        let result = local(&Report::new(Seed(0), exercises));
        assert_eq!(json!([result["score"], result["max-score"]]), json!([1000, 1225]));
    }
}
