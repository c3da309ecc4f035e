//! Proving an exercise's files of tests. Here, and only here, hidden tests are quoted.

use super::finding::{Finding, HEADROOM, explain};
use crate::course::{Exercise, REFERENCE, Verdict};
use crate::error::Result;
use crate::grade::Grader;
use crate::submission::Sources;
use crate::sys::text::thousands;

const MOST_SHOWN: usize = 3;

/// The reference must compile with all of each file, and pass every test with steps to spare.
pub fn check(grader: &Grader<'_>, exercise: &Exercise) -> Result<Vec<Finding>> {
    let (course, mut findings) = (grader.course, Vec::new());
    let reference = Sources::from_tree(course.reference.clone());
    for suite in exercise.parts.iter().filter_map(|part| course.suite(part)) {
        let (sitting, path) = (grader.run_suite(exercise, &suite, &reference)?, suite.path.display());
        match (&sitting.tests, sitting.errors.first()) {
            (Err((_, details)), _) => {
                let solution = course.folder.join(REFERENCE).join(exercise.file());
                findings.push(Finding::Invalid(format!("{}: {}", solution.display(), explain(details))));
            }
            (_, Some(error)) => {
                findings
                    .push(Finding::Invalid(format!("{path} does not compile with the reference:\n{}", error.rendered)));
            }
            (Ok(tests), None) => {
                for test in tests.iter().filter(|test| test.verdict != Verdict::Passed).take(MOST_SHOWN) {
                    let next = if test.verdict == Verdict::LimitExceeded {
                        "\nnext: raise `test_steps`, or another limit, in [limits]"
                    } else {
                        ""
                    };
                    let why = explain(&test.details);
                    findings
                        .push(Finding::Error(format!("the reference fails `{}` of {path}:\n{why}{next}", test.name)));
                }
                if tests.iter().all(|test| test.verdict == Verdict::Passed)
                    && sitting.steps > exercise.limits.test_steps / HEADROOM
                {
                    findings.push(Finding::Warning(format!(
                        "the reference takes {} steps in a test of {path}, over a tenth of the limit: raise `test_steps` in [limits]",
                        thousands(sitting.steps)
                    )));
                }
            }
        }
    }
    Ok(findings)
}
