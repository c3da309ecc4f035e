//! Takes out of a report what its student must not see.

use serde_json::Value;

use crate::course::{Seed, Verdict};
use crate::error::{Error, Result};
use crate::evidence::Details;
use crate::report::Report;

const HIDDEN: &str = "it fails on an input that your teacher keeps hidden";

/// The default seed is the one that students grade with themselves.
pub fn is_secret(seed: Seed) -> bool {
    seed != Seed::default()
}

pub fn for_student(report: &Report, hide_inputs: bool) -> Result<Report> {
    let mut shown = report.clone();
    if is_secret(report.seed) {
        // Through JSON, so that no field is missed.
        let mut exercises = serde_json::to_value(&report.exercises).map_err(Error::bug)?;
        erase(&mut exercises, &format!(", seed {}", report.seed));
        shown.exercises = serde_json::from_value(exercises).map_err(Error::bug)?;
        shown.rerun_flags = report.rerun_flags.replace(&format!(" --seed {}", report.seed), "");
        shown.seed = Seed::default();
    }
    for exercise in shown.exercises.iter_mut().filter(|_| hide_inputs) {
        conceal(&mut exercise.details, exercise.verdict);
        for part in &mut exercise.parts {
            part.tests.iter_mut().for_each(|test| conceal(&mut test.details, test.verdict));
            if part.tests.is_empty() && part.blocked_by.is_none() {
                conceal(&mut part.details, part.verdict);
            }
        }
    }
    Ok(shown)
}

fn erase(value: &mut Value, words: &str) {
    match value {
        Value::String(text) => *text = text.replace(words, ""),
        Value::Array(items) => items.iter_mut().for_each(|item| erase(item, words)),
        Value::Object(fields) => fields.values_mut().for_each(|field| erase(field, words)),
        _ => {}
    }
}

fn conceal(details: &mut Details, verdict: Verdict) {
    match verdict {
        // An answer, a panic's message, a hint or anything printed could each spell the input out.
        Verdict::WrongAnswer | Verdict::Crashed | Verdict::LimitExceeded => {
            *details = Details { location: details.location.take(), ..Details::saying(HIDDEN) };
        }
        _ => {
            (details.input, details.printed) = (None, None);
            // The compiler quotes the line of a test that does not compile.
            details.diagnostics.retain(|error| error.location.as_ref().is_some_and(|at| at.file.starts_with("src/")));
        }
    }
}
