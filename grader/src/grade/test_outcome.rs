//! The verdict on one test, and its evidence.

use super::solution::printed;
use crate::build::suite::{Assertion, BuiltSuite, Test};
use crate::course::suite::Suite;
use crate::course::{Exercise, Verdict};
use crate::evidence::{Details, Diagnostic};
use crate::judge::{assertion, ending};
use crate::report::TestReport;
use crate::run::wire::Reader;
use crate::run::{Ending, Panic, Resource};
use crate::submission::Sources;
use crate::sys::text::{clip, thousands};

const LONGEST_MESSAGE: usize = 400;

pub struct TestJudge<'a> {
    pub exercise: &'a Exercise,
    pub suite: &'a Suite,
    pub sources: &'a Sources,
    pub built: &'a BuiltSuite,
}

impl TestJudge<'_> {
    /// A test passes only by returning, or by the panic that it asks for.
    pub fn judge(&self, test: &Test, ending: &Ending, output: &[u8]) -> (Verdict, Details) {
        let verdict = ending::verdict(ending);
        let (verdict, mut details) = match (ending, &test.panic) {
            (Ending::Answered(reply), None) if reply == &[0] => return (Verdict::Passed, Details::saying("passed")),
            (Ending::Answered(_), Some(_)) => (verdict, Details::saying("it should panic here, and does not")),
            (Ending::Answered(reply), None) => {
                let why = Reader::new(reply.get(1..).unwrap_or_default()).text().unwrap_or_default();
                (verdict, Details::saying(clip(&why, LONGEST_MESSAGE)))
            }
            (Ending::Panicked(panic), wanted) => match (self.built.reached(&panic.message), wanted) {
                (Some(error), _) => return self.unbuilt(error),
                _ if verdict == Verdict::NotAttempted => (verdict, self.at_panic(panic, "still `todo!()`".to_owned())),
                (_, Some(text)) if panic.message.contains(text) => return (Verdict::Passed, Details::saying("passed")),
                (_, Some(text)) => {
                    let message = clip(&panic.message, LONGEST_MESSAGE);
                    let summary = format!("it should panic with a message that holds {text:?}, not with {message:?}");
                    (Verdict::WrongAnswer, self.at_panic(panic, summary))
                }
                (_, None) if self.suite.files.contains_key(&panic.location.file) => {
                    (Verdict::WrongAnswer, self.refuted(panic))
                }
                (_, None) => (verdict, self.at_panic(panic, ending::describe(ending, self.exercise, false))),
            },
            (Ending::Exhausted(Resource::Fuel), _) => {
                let steps = thousands(self.exercise.limits.test_steps);
                (verdict, Details::saying(format!("it did not finish within {steps} steps")))
            }
            _ => (verdict, Details::saying(ending::describe(ending, self.exercise, false))),
        };
        details.location = details.location.or_else(|| Some(test.location.clone()));
        details.hints.extend(ending::advice(ending).map(String::from));
        (verdict, Details { printed: printed(output), ..details })
    }

    pub fn unbuilt(&self, error: &Diagnostic) -> (Verdict, Details) {
        let mut error = error.clone();
        error.location.take_if(|at| !self.is_known(&at.file));
        let summary = format!("it does not compile with your code: {}", error.message);
        (
            Verdict::BuildFailed,
            Details { location: error.location.clone(), diagnostics: vec![error], ..Details::saying(summary) },
        )
    }

    fn is_known(&self, file: &str) -> bool {
        self.sources.files.contains_key(file) || self.suite.files.contains_key(file)
    }

    fn at_panic(&self, panic: &Panic, summary: String) -> Details {
        Details {
            location: Some(panic.location.clone()).filter(|at| self.is_known(&at.file)),
            ..Details::saying(summary)
        }
    }

    /// The test itself panicked, as a rule in an assertion.
    fn refuted(&self, panic: &Panic) -> Details {
        let source = String::from_utf8_lossy(&self.suite.files[&panic.location.file]);
        let written = Assertion::at(&source, panic.location.line);
        let sides = written.as_ref().map_or([false; 2], |written| written.is_expected);
        let Some((diff, remark)) = assertion::diff(&panic.message, sides) else {
            return self.at_panic(panic, clip(&panic.message, LONGEST_MESSAGE));
        };
        let call = written.map_or("assert_eq!".to_owned(), |written| written.text);
        let remark = remark.map(|remark| format!(": {}", clip(remark, LONGEST_MESSAGE))).unwrap_or_default();
        Details { diff: Some(diff), ..self.at_panic(panic, format!("`{call}` failed{remark}")) }
    }
}

/// Keeps a test's name and verdict, and a line of the student's own. Any message or print could hold its source or values.
pub fn hide(test: TestReport) -> TestReport {
    let summary = match test.verdict {
        Verdict::Passed => return test,
        Verdict::NotAttempted => "still `todo!()`",
        Verdict::BuildFailed => "this hidden test does not compile with your code; check your names and signatures",
        Verdict::LimitExceeded => "your code passes a limit on steps, memory or output in this hidden test",
        Verdict::Crashed => "your code crashes in this hidden test",
        _ => "this hidden test gets a wrong answer",
    };
    let location = test.details.location.filter(|at| at.file.starts_with("src/"));
    TestReport { details: Details { location, ..Details::saying(summary) }, ..test }
}
