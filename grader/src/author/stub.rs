//! Proving that what students start from earns nothing.

use super::finding::Finding;
use crate::course::{Exercise, Points, TEMPLATE, Verdict};
use crate::error::Result;
use crate::grade::Grader;
use crate::submission::Sources;

pub fn check(grader: &Grader<'_>, exercise: &Exercise) -> Result<Vec<Finding>> {
    let file = format!("{}/{}", TEMPLATE, exercise.file());
    let sources = Sources::from_tree(grader.course.template.clone());
    let report = match exercise.has_function.then(|| grader.build(exercise, &sources)).transpose()? {
        Some(Err(refusal)) => {
            return Ok(vec![Finding::Error(format!("{file} is not a usable stub: {}", refusal.in_full()))]);
        }
        Some(Ok(library)) => grader.grade_built(exercise, &sources, library)?,
        None => grader.try_grade(exercise, &sources)?,
    };
    let tests = report.parts.iter().flat_map(|part| &part.tests);
    let passed: Vec<&str> =
        tests.clone().filter(|test| test.verdict == Verdict::Passed).map(|test| test.name.as_str()).collect();
    let finding = if report.score > Some(Points::ZERO) || report.verdict == Verdict::Passed {
        Finding::Error(match &passed[..] {
            [] => format!("{file} earns points as it is; put `todo!()` in place of its body"),
            _ => format!(
                "{file} earns points as it is, by passing `{}`\nnext: put `todo!()` in the stub, or give the part `all_or_nothing = true`",
                passed.join("`, `")
            ),
        })
    } else if !exercise.has_function && report.verdict == Verdict::NotAttempted && tests.count() == 0 {
        Finding::Error(format!("{file} is not a usable stub: {}", report.details.summary))
    } else if report.verdict != Verdict::NotAttempted {
        let verdict = report.verdict.key();
        Finding::Warning(format!("{file} gets `{verdict}`; with `todo!()` it would get `not_attempted`"))
    } else {
        return Ok(Vec::new());
    };
    Ok(vec![finding])
}
