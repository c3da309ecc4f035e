//! The statement that a student reads. What is graded is drawn from the spec itself, so the two
//! cannot drift apart.

mod structure;

use super::signature::Leeway;
use super::spec::{Compare, Condition, Part, PartKind};
use super::{Exercise, Meter};
use crate::sys::text::{listed, thousands};

/// The statement in Markdown, plain enough for a terminal.
pub fn markdown(exercise: &Exercise) -> String {
    let rules: String = rules(exercise).iter().map(|rule| format!("- {rule}\n")).collect();
    format!(
        "# {id}: {title} ({points} points)\n\nIn {file}{signature}\n{types}\n{statement}\n\n## What is graded\n\n{rules}{parts}",
        parts = parts(exercise),
        types = String::from_iter(exercise.signature.course_types().iter().map(|ty| format!("    {}\n", ty.source))),
        id = exercise.id,
        title = exercise.title,
        points = exercise.withheld.iter().map(|part| part.points).chain([exercise.points]).sum::<super::Points>(),
        file = exercise.file(),
        signature = match exercise.rules {
            Some(_) => format!(":\n\n{}", structure::interface(exercise)),
            None if exercise.has_function => format!(":\n\n    {}", exercise.signature),
            None => ".".to_owned(),
        },
        statement = exercise.statement,
    )
}

fn parts(exercise: &Exercise) -> String {
    let names = |methods| exercise.rules.as_ref().map(|it| listed(it.names(methods))).filter(|it| !it.is_empty());
    let describe = |part: &Part| match &part.kind {
        PartKind::Cases(_) if part.hidden => "right answers on hidden cases".to_owned(),
        PartKind::Cases(_) if names(exercise.covered_by(part)).is_some() => {
            format!("right answers from {}", names(exercise.covered_by(part)).unwrap_or_default())
        }
        PartKind::Cases(_) => "right answers on all its cases".to_owned(),
        PartKind::Tests(file) => {
            let tests = if part.hidden {
                "hidden tests".to_owned()
            } else {
                format!("the tests of {file}, `#[ignore]` or not")
            };
            format!("{tests}; {}", if part.all_or_nothing { "all must pass" } else { "each earns an equal share" })
        }
        PartKind::Time => {
            let what = part.timed.and_then(names).map(|names| format!("the time of {names}"));
            let what = what.unwrap_or_else(|| "the bound and any budget".to_owned());
            format!("{what}, after a pass in `{}`", part.needs.join("`, `"))
        }
        PartKind::Memory => format!("what is asked about memory, after a pass in `{}`", part.needs.join("`, `")),
    };
    let graded = exercise.parts.iter().map(|part| (&part.name, part.points, describe(part)));
    let withheld = (exercise.withheld.iter())
        .map(|part| (&part.name, part.points, "hidden; only your teacher's run grades it".to_owned()));
    let lines: String =
        graded.chain(withheld).map(|(name, points, what)| format!("- {name} ({points}): {what}.\n")).collect();
    if lines.is_empty() { lines } else { format!("\n## Points\n\n{lines}") }
}

fn rules(exercise: &Exercise) -> Vec<String> {
    let (mut rules, limits) =
        (if exercise.has_function { function_rules(exercise) } else { Vec::new() }, exercise.limits);
    if !exercise.forbid.is_empty() {
        rules.push(format!("Forbidden: `{}`.", exercise.forbid.join("`, `")));
    }
    if exercise.partial_credit > super::Points::ZERO {
        rules.push(format!("Right answers with the wrong complexity score {}.", exercise.partial_credit));
    }
    rules.push("Safe Rust and std only, with overflow checks on; no threads, files or sleeping.".to_owned());
    let run = if exercise.rules.is_some() { "sequence of calls" } else { "call" };
    rules.push(format!("Each {run} gets {} MiB of heap and {} MiB of stack.", limits.memory_mib, limits.stack_mib));
    if exercise.has_function {
        rules.push(format!(
            "Up to {} = {}, it gets {} steps and may print {} MiB.\n  Above, it gets up to {} steps, and prints are skipped.",
            exercise.size_name(),
            limits.small,
            thousands(limits.small_steps),
            limits.output_mib,
            thousands(limits.steps)
        ));
    }
    if exercise.parts.iter().any(|part| part.tests().is_some()) {
        rules.push(format!(
            "Each test gets {} steps. The course's copy is run, not yours.",
            thousands(limits.test_steps)
        ));
    }
    rules
}

fn function_rules(exercise: &Exercise) -> Vec<String> {
    let mut rules = vec![
        match exercise.compare {
            Compare::Exact => "Right answers.",
            Compare::IgnoreHighZeros => "Right answers. Zeros at the high end are ignored.",
            Compare::AnyOrder => "Right answers, with their items in any order.",
            Compare::Stable => "Right answers, in which equal items keep their order.",
        }
        .to_owned(),
    ];
    if let Some(own) = &exercise.rules {
        rules = structure::answers(own);
    }
    rules.extend(exercise.rounding().map(|rule| format!("Each float {rule}.")));
    rules.extend(exercise.panics.as_ref().map(|condition| match condition {
        Condition::Formula(test) => format!("It must panic when `{}`, and only then.", test.text),
        Condition::Rust(_) => "It must panic where the statement says so, and only there.".to_owned(),
    }));
    rules.extend(exercise.rules.as_ref().map_or_else(|| time_rules(exercise), |own| structure::costs(exercise, own)));
    rules.extend(memory_rules(exercise));
    let unit = |meter: &Meter| if meter.is_memory() { format!("bytes of {meter}") } else { meter.to_string() };
    rules.extend(exercise.budgets.iter().map(|(meter, most)| format!("At most `{}` {}.", most.text, unit(meter))));
    if exercise.cutoff > 0 {
        rules.push(format!("Up to {} = {}, any method will do.", exercise.size_name(), exercise.cutoff));
    }
    if let Some(generic) = exercise.signature.generic.as_ref() {
        rules.push(format!("Compute with `{}` itself: its operations are counted.", generic.name));
    }
    let supplied = exercise.signature.supplied.iter();
    rules.extend(supplied.map(|it| format!("Calls of `{}` are counted, and the work inside them is not.", it.name)));
    if exercise.signature.seeds_random {
        rules.push("For random numbers, use `crate::random`. The course's copy is run, not yours.".to_owned());
    }
    match exercise.signature.leeway {
        Leeway::Wide => {}
        Leeway::NoCopy => rules.push("No added `Copy` bound: clones are counted.".to_owned()),
        Leeway::Exact => rules.push("Exactly this signature: no added bounds, and no `&Vec` for a slice.".to_owned()),
    }
    rules
}

fn time_rules(exercise: &Exercise) -> Vec<String> {
    let recurrence = exercise.bound.recurrence.map(|r| format!(", as from {r}")).unwrap_or_default();
    let size = size(exercise);
    let mut rules = vec![format!("Work and copying in {}{recurrence}{size}.", exercise.bound)];
    let own_bounds = exercise.families.iter().filter(|family| family.has_own_bound && family.bound != exercise.bound);
    rules.extend(own_bounds.map(|family| format!("{} {}.", family.bound, family.name)));
    rules
}

fn memory_rules(exercise: &Exercise) -> Vec<String> {
    let general = exercise.on_memory.iter().map(|(meter, bound)| match meter {
        Meter::Retained => format!("Retained memory in {bound}: what the structure holds between calls."),
        _ => format!(
            "Memory in {bound}: the most heap and stack in use at once.\n  The input is free, and the answer counts."
        ),
    });
    let on_memory = exercise.families.iter().flat_map(|family| &family.on_memory).filter(|held| held.has_own_bound);
    let own = on_memory.filter_map(|it| Some(format!("For {}, {} {}.", it.held?, it.bound, it.name)));
    general.chain(own).collect()
}

/// What n is, to follow a bound.
fn size(exercise: &Exercise) -> String {
    let variables = exercise.variables.iter().map(|it| format!("{} is the number of {}", it.name, it.words));
    match &exercise.size_in_words {
        _ if !exercise.variables.is_empty() => format!(", where {}", listed(variables)),
        Some(words) if words == "`n`" => String::new(),
        Some(words) => format!(", where n is {words}"),
        None => {
            let names = std::collections::BTreeSet::from_iter(exercise.size.expr.free_names());
            format!(", where n measures the size of `{}`", Vec::from_iter(names).join("` and `"))
        }
    }
}
