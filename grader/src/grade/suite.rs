//! Grading a part that is a file of tests: each test in a worker of its own.

use std::sync::Arc;

use super::test_outcome::{self, TestJudge};
use super::{Activity, Grader};
use crate::build::suite::{self, BuiltSuite, SuitePlan, Test};
use crate::build::{Library, Target};
use crate::course::spec::Part;
use crate::course::suite::Suite;
use crate::course::{Exercise, Meter, Verdict};
use crate::error::{Error, Result};
use crate::evidence::{Details, Diagnostic};
use crate::report::{PartReport, TestReport};
use crate::run::{Allowance, Ending, Resource, Run, wire};
use crate::submission::Sources;

/// How one crate did on one suite, with nothing hidden yet.
pub struct SuiteResult {
    /// Or else why the crate was refused.
    pub tests: Result<Vec<TestReport>, (Verdict, Box<Details>)>,
    /// What did not compile, whether or not it cost a test.
    pub errors: Vec<Diagnostic>,
    /// The most that any test took.
    pub steps: u64,
    pub is_repeatable: bool,
}

impl Grader<'_> {
    /// The report that a student reads, and whether it can be cached.
    pub(super) fn test_part(&self, exercise: &Exercise, part: &Part, sources: &Sources) -> Result<(PartReport, bool)> {
        let suite = self.course.suite(part).ok_or_else(|| Error::bug("this part has no tests"))?;
        let result = self.run_suite(exercise, &suite, sources)?;
        let report = match result.tests {
            Ok(tests) if part.hidden => PartReport::of_tests(part, tests.into_iter().map(test_outcome::hide).collect()),
            Ok(tests) => PartReport::of_tests(part, tests),
            Err((verdict, details)) => PartReport::new(part, verdict, *details),
        };
        if (report.verdict != Verdict::Passed || !result.errors.is_empty()) && !self.course.is_handout() {
            self.trust_suite(exercise, &suite)?;
        }
        Ok((report, result.is_repeatable))
    }

    /// A test that the reference fails too is the course's fault. The error quotes nothing, as students read it.
    pub fn trust_suite(&self, exercise: &Exercise, suite: &Suite) -> Result<()> {
        let key = self.context.digest(exercise).and(suite.digest()).and("trusted");
        if self.context.tools.cache.get(key).is_none() {
            let result = self.run_suite(exercise, suite, &self.context.reference)?;
            if !result.errors.is_empty()
                || !result.tests.is_ok_and(|all| all.iter().all(|t| t.verdict == Verdict::Passed))
            {
                let next = "mend the course; `grader course check` says what fails";
                return Err(Error::in_file(&suite.path, "the reference does not pass these tests", next));
            }
            self.context.tools.cache.put(key, b"yes");
        }
        Ok(())
    }

    pub fn run_suite(&self, exercise: &Exercise, suite: &Suite, sources: &Sources) -> Result<SuiteResult> {
        self.context.set_activity(exercise, Activity::RunningTests);
        let tests = self.list_tests(suite)?;
        let target = Target { module: exercise.module(), with_sites: false, ..Target::exercise(exercise) };
        let plan = SuitePlan { sources, template: &self.course.template, target, suite, tests: &tests };
        let mut result = SuiteResult { tests: Ok(Vec::new()), errors: Vec::new(), steps: 0, is_repeatable: true };
        let mut built: BuiltSuite = match plan.build(&self.context.tools.rustc, self.context.tools.runtime()?)? {
            Ok(built) => built,
            Err(refusal) => return Ok(SuiteResult { tests: Err((refusal.verdict, refusal.details)), ..result }),
        };
        let library = built.library.take().map(Arc::new);
        let (judge, mut reports) = (TestJudge { exercise, suite, sources, built: &built }, Vec::new());
        for (index, test) in tests.iter().enumerate() {
            let (verdict, details) = match (built.loss(index), &library) {
                (Some(error), _) => judge.unbuilt(error),
                (None, Some(library)) => {
                    let (run, printed) = self.run_test(exercise, library, index)?;
                    result.steps = result.steps.max(run.counts[Meter::Steps]);
                    result.is_repeatable &=
                        !matches!(run.ending, Ending::Exhausted(Resource::Patience | Resource::ProcessorTime));
                    judge.judge(test, &run.ending, &printed)
                }
                (None, None) => return Err(Error::bug("a test was neither built nor refused")),
            };
            reports.push(TestReport { name: test.name.clone(), verdict, details });
        }
        Ok(SuiteResult { tests: Ok(reports), errors: built.errors, ..result })
    }

    /// Prints are kept for the report, but are no reason to fail: if they use up a limit, it runs again without.
    fn run_test(&self, exercise: &Exercise, library: &Arc<Library>, index: usize) -> Result<(Run, Vec<u8>)> {
        let (mut request, fuel) = (Vec::new(), exercise.limits.test_steps);
        wire::put(index as u128, &mut request);
        let mut worker = self.context.tools.worker(library.clone(), exercise.limits, false)?;
        let run = worker.call(&request, Allowance { fuel, prints: true })?;
        let printed = worker.printed();
        let is_in_doubt = match run.ending {
            Ending::Exhausted(Resource::Output | Resource::ProcessorTime) => true,
            Ending::Exhausted(Resource::Fuel) => !printed.is_empty(),
            _ => false,
        };
        Ok((if is_in_doubt { worker.call(&request, Allowance { fuel, prints: false })? } else { run }, printed))
    }

    fn list_tests(&self, suite: &Suite) -> Result<Vec<Test>> {
        let (cache, key) = (&self.context.tools.cache, self.context.tools.identity.and(suite.digest()).and("tests"));
        if let Some(tests) = cache.get(key).and_then(|bytes| serde_json::from_slice(&bytes).ok()) {
            return Ok(tests);
        }
        let tests = suite::list(suite, &self.context.tools.rustc, self.context.tools.runtime()?)?;
        cache.put(key, &serde_json::to_vec(&tests).map_err(Error::bug)?);
        Ok(tests)
    }
}
