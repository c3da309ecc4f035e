//! Keys of a spec that make sense alone but not together, or that could never take effect.

use super::source::Source;
use super::{Compare, Limits, file};
use crate::course::signature::Signature;
use crate::course::value::Element;
use crate::course::{ExerciseId, Meter};
use crate::error::Result;

pub fn check(source: Source<'_>, file: &file::SpecFile, id: &ExerciseId, signature: &Signature) -> Result<()> {
    if signature.name != id.as_str() && !file.is_tests_only && signature.structure.is_none() {
        let cause = format!("the function is `{}`, but the file makes the exercise `{id}`", signature.name);
        return Err(source.at(&file.signature).error_then(cause, "give the file and the function one name"));
    }
    if let Some(taken) = signature.parameters.iter().find(|p| ["hidden", "expect"].contains(&p.name.as_str())) {
        return Err(source
            .at(&file.signature)
            .error(format!("a parameter cannot be named `{}`: edge cases use that key", taken.name)));
    }
    if let Some(credit) = file.partial_credit.as_ref().filter(|credit| *credit.get_ref() > file.points) {
        return Err(source.at(credit).error("`partial_credit` is more than `points`"));
    }
    if let Some(compare) = file.compare.as_ref().filter(|compare| *compare.get_ref() == Compare::Stable)
        && (signature.element() != Some(Element::Key) || file.checker.is_some())
    {
        return Err(source.at(compare).error("`stable` needs a signature with `T: Ord`, and no checker"));
    }
    for (meter, budget) in &file.complexity.budgets {
        if meter.is_space() {
            return Err(source
                .at(budget)
                .error_then(format!("a budget on {meter} does not go here"), "put it under [memory]"));
        }
        let counted = match (meter, signature.element()) {
            (Meter::Calls, _) => !signature.supplied.is_empty(),
            (Meter::Steps | Meter::Bytes, _) | (Meter::Comparisons, Some(_)) => true,
            (Meter::Clones, element) => element == Some(Element::Key),
            (_, element) => element == Some(Element::Number),
        };
        if !counted {
            return Err(source.at(budget).error(format!(
                "{meter} are not counted with this signature: that takes a type parameter or a closure which has them"
            )));
        }
    }
    let is_path = |pattern: &str| {
        let is_segment =
            |segment: &str| !segment.is_empty() && segment.chars().all(|c| c.is_alphanumeric() || c == '_');
        pattern.strip_suffix('*').unwrap_or(pattern).split("::").all(is_segment)
    };
    if let Some(pattern) = file.forbid.iter().find(|pattern| !is_path(pattern.get_ref())) {
        return Err(source.at(pattern).error("write a path such as `slice::sort`, with an optional `*` at its end"));
    }
    if let Some(flag) = file.complexity.optimise.as_ref().filter(|flag| *flag.get_ref() && !file.forbid.is_empty()) {
        return Err(source
            .at(flag)
            .error("`optimise` cannot go with `forbid`: inlining would hide the forbidden calls"));
    }
    if let Some(written) = &file.limits {
        let Limits { small_steps, steps, test_steps, memory_mib, stack_mib, output_mib, seconds, .. } =
            *written.get_ref();
        if small_steps.min(steps).min(test_steps) == 0
            || [memory_mib, stack_mib, output_mib, seconds].iter().any(|limit| !(1..=65536).contains(limit))
        {
            return Err(source.at(written).error("a limit is 0, or more than 65536 MiB or seconds"));
        }
    }
    Ok(())
}
