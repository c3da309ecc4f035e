//! Keys of a spec that make sense alone but not together, or that could never take effect.

use toml::Spanned;

use super::file::{SpecFile, Text};
use super::source::Source;
use super::{Compare, Limits};
use crate::course::signature::Signature;
use crate::course::value::Element;
use crate::course::{ExerciseId, Meter};
use crate::error::Result;

pub fn check(source: Source<'_>, file: &SpecFile, id: &ExerciseId, signature: &Signature) -> Result<()> {
    if let Some(credit) = file.partial_credit.as_ref().filter(|_| !file.part.is_empty()) {
        return Err(source.at(credit).error_then("the parts decide the score here", "remove `partial_credit`"));
    }
    if signature.name != id.as_str() && signature.structure.is_none() {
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
        if meter.is_memory() {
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
    check_forbid(source, &file.forbid)?;
    if let Some(flag) = file.complexity.optimise.as_ref().filter(|flag| *flag.get_ref() && !file.forbid.is_empty()) {
        return Err(source
            .at(flag)
            .error("`optimise` cannot go with `forbid`: inlining would hide the forbidden calls"));
    }
    check_limits(source, file.limits.as_ref())
}

pub fn check_forbid(source: Source<'_>, forbid: &[Text]) -> Result<()> {
    let is_path = |pattern: &str| {
        let is_segment =
            |segment: &str| !segment.is_empty() && segment.chars().all(|c| c.is_alphanumeric() || c == '_');
        pattern.strip_suffix('*').unwrap_or(pattern).split("::").all(is_segment)
    };
    if let Some(pattern) = forbid.iter().find(|pattern| !is_path(pattern.get_ref())) {
        return Err(source.at(pattern).error("write a path such as `slice::sort`, with an optional `*` at its end"));
    }
    Ok(())
}

pub fn check_limits(source: Source<'_>, limits: Option<&Spanned<Limits>>) -> Result<()> {
    if let Some(written) = limits {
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

/// For the spec of a function.
pub fn refuse_methods(source: Source<'_>, file: &SpecFile) -> Result<()> {
    let of_groups = file.random.get_ref().iter().filter(|it| it.get_ref().methods.is_some()).map(|it| it.span());
    let of_parts = file.part.iter().filter(|it| it.get_ref().methods.is_some()).map(|it| it.span());
    let refusal = |span| Err(source.place(span).error("only a data structure has `methods`"));
    of_groups.chain(of_parts).next().map_or(Ok(()), refusal)
}
