//! How one exercise went, across the class.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use minijinja::{Value, context};

use crate::course::Verdict;
use crate::report::ExerciseReport;
use crate::report::render::html::templates::{self};
use crate::sys::text::{clip, one_line};

const LONGEST_REASON: usize = 110;
const REASONS_SHOWN: usize = 3;

#[derive(Default)]
pub struct Failures {
    passed: usize,
    not_attempted: usize,
    reasons: BTreeMap<(Verdict, String), usize>,
    /// How many passed each part.
    parts: Vec<(String, usize)>,
}

impl Failures {
    pub fn add(&mut self, result: &ExerciseReport) {
        for part in &result.parts {
            let passed = usize::from(part.verdict == Verdict::Passed);
            match self.parts.iter_mut().find(|(name, _)| *name == part.name) {
                Some((_, count)) => *count += passed,
                None => self.parts.push((part.name.clone(), passed)),
            }
        }
        match result.verdict {
            Verdict::Passed => self.passed += 1,
            Verdict::NotAttempted => self.not_attempted += 1,
            // It says nothing of the student or of the exercise.
            Verdict::GraderError => {}
            verdict => {
                *self.reasons.entry((verdict, one_line(&clip(&reason(result), LONGEST_REASON)))).or_default() += 1;
            }
        }
    }

    pub fn view(&self) -> Value {
        let failed: usize = self.reasons.values().sum();
        let graded = self.passed + self.not_attempted + failed;
        let mut commonest: Vec<_> = self.reasons.iter().collect();
        commonest.sort_by_key(|&(_, count)| Reverse(count));
        commonest.truncate(REASONS_SHOWN);
        context! {
            passed => self.passed,
            not_attempted => self.not_attempted,
            graded,
            parts => Value::from_iter(self.parts.iter().map(|(name, passed)| context! { name => one_line(name), passed => *passed })),
            percent => (100 * self.passed).checked_div(graded),
            others => failed - commonest.iter().map(|&(_, count)| count).sum::<usize>(),
            commonest => Value::from_iter(commonest.into_iter().map(|((verdict, reason), &count)| {
                context! { verdict => templates::verdict(*verdict), reason => reason.as_str(), count }
            })),
        }
    }
}

/// What students with one mistake have in common. Wrong answers are shrunk, so one bug tends to give one input.
fn reason(result: &ExerciseReport) -> String {
    let details = &result.details;
    match (&details.cause, &details.input) {
        (Some(cause), _) => cause.clone(),
        (None, Some(input)) if result.verdict == Verdict::WrongAnswer && !input.arguments.is_empty() => {
            let arguments: Vec<_> = input.arguments.iter().map(|a| format!("{} = {}", a.name, a.value)).collect();
            format!("on {}", arguments.join(", "))
        }
        _ => details.summary.lines().next().unwrap_or_default().to_owned(),
    }
}
