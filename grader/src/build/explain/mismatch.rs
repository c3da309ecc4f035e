//! Code that compiles, but is not what the spec describes.

use super::find::{find_function, find_item, find_method};
use super::refusal::Refusal;
use crate::build::Target;
use crate::build::diagnostics::CompileError;
use crate::build::harness::{self, RING_MODULE};
use crate::course::signature::{CourseType, Leeway, Signature, one_line};
use crate::evidence::{Details, Diff, Location};
use crate::submission::Sources;
use crate::sys::text::clip;

/// The student's code compiles, but the adapter cannot call it.
pub fn explain(sources: &Sources, target: Target<'_>, errors: &[CompileError]) -> Refusal {
    let (name, file) = (&target.signature.name, target.file());
    let Some(first) = errors.first() else { return Refusal::failed(Details::saying("it does not compile")) };
    if first.line() == 1 {
        return changed_ring();
    }
    let (found, types) = (find_function(sources, target), harness::kept_items(target.signature));
    let changed_type = |error: &CompileError| types.get((error.line() as usize).wrapping_sub(2));
    if target.signature.structure.is_some() && !errors.iter().any(|error| changed_type(error).is_some()) {
        return in_structure(sources, target, errors.iter().min_by_key(|error| error.line()).unwrap_or(first));
    }
    let call = errors.iter().find(|error| changed_type(error).is_none() && target.signature.structure.is_none());
    if call.is_some_and(|error| error.code == "E0425" || (error.code == "E0433" && found.is_none())) {
        return Refusal::absent(format!("{file} has no function `{name}`"));
    }
    if let Some(definition) = errors.iter().find_map(changed_type) {
        return changed_definition(sources, definition);
    }
    let hint = match first.code.as_str() {
        "E0603" => "the function must be `pub`".to_owned(),
        "E0433" => format!("src/lib.rs must declare `pub mod {};` without a condition", target.module),
        _ if target.signature.leeway == Leeway::Exact => {
            "this exercise asks for exactly this signature: add no bound, and keep each slice a slice".to_owned()
        }
        "E0277" if target.signature.generic.is_some() => spare_bounds(target.signature),
        _ => "keep the template's signature; a helper function can take other parameters".to_owned(),
    };
    let summary = match &found {
        Some((_, text)) if *text == target.signature.to_string() => {
            format!("`{name}` cannot be called: {}", first.diagnostic.message)
        }
        _ => format!("the signature of `{name}` is not the one asked for"),
    };
    let actual = found.as_ref().map_or_else(
        || format!("(not found as a plain function: {})", first.diagnostic.message),
        |(_, text)| text.clone(),
    );
    Refusal::failed(Details {
        diff: Some(Diff { expected: target.signature.to_string(), actual, note: None })
            .filter(|diff| diff.expected != diff.actual),
        location: found.map(|(location, _)| location),
        hints: vec![hint],
        ..Details::saying(summary)
    })
}

/// The student's struct or enum is not the template's.
fn changed_definition(sources: &Sources, CourseType { name, module, source }: &CourseType) -> Refusal {
    let found = find_item(sources, module, |item| item.name == *name && item.keyword != "impl")
        .map(|(location, text, item)| (location, one_line(&text[item.header.start..item.range.end])));
    let actual = found.as_ref().map_or("(not there)", |(_, text)| text);
    Refusal::failed(Details {
        diff: Some(Diff { expected: clip(source, 600), actual: clip(actual, 600), note: None })
            .filter(|diff| diff.expected != diff.actual),
        location: found.map(|(location, _)| location),
        hints: vec![
            "restore it from the template: the grader relies on it. You may add derives and `impl` blocks".to_owned(),
        ],
        ..Details::saying(format!("`{name}` in src/{module}.rs is no longer as the course defines it"))
    })
}

fn spare_bounds(signature: &Signature) -> String {
    let names: Vec<&str> = signature.spare_bounds().into_iter().filter_map(|path| path.rsplit("::").next()).collect();
    format!("keep the template's signature; the only bounds that you may add are {}", names.join(", "))
}

pub fn changed_ring() -> Refusal {
    Refusal::failed(Details {
        hints: vec!["restore that file from the template".to_owned()],
        ..Details::saying(format!(
            "src/{RING_MODULE}.rs no longer has the template's traits, so the counted type does not fit"
        ))
    })
}

/// `error` is in the adapter's line for the type, or for one of its methods.
fn in_structure(sources: &Sources, target: Target<'_>, error: &CompileError) -> Refusal {
    let (name, file) = (&target.signature.name, target.file());
    let index = (error.line() as usize).checked_sub(harness::type_line(target.signature) + 1);
    let method = index.and_then(|index| target.signature.methods().get(index));
    let (what, expected, found) = match method {
        Some(method) => {
            (format!("{name}::{}", method.name), method.written.clone(), find_method(sources, target, method))
        }
        None => {
            (name.clone(), format!("pub struct {}", target.signature.type_header()), find_function(sources, target))
        }
    };
    let is_absent = ["E0412", "E0425", "E0433", "E0599"].contains(&error.code.as_str());
    let Some((location, actual)) =
        found.or_else(|| (!is_absent).then(|| (Location { file: file.clone(), line: 1 }, expected.clone())))
    else {
        let mut refusal = Refusal::absent(match method {
            Some(method) => format!("`{name}` has no method `{}`; add it, with `todo!()` for now", method.name),
            None => format!("{file} has no type `{name}`"),
        });
        refusal.details.diff = Some(Diff { expected, actual: "(not there)".to_owned(), note: None });
        return refusal;
    };
    let hint = match error.code.as_str() {
        "E0603" | "E0624" => format!("`{what}` must be `pub`"),
        "E0433" => format!("src/lib.rs must declare `pub mod {};` without a condition", target.module),
        _ if target.signature.leeway == Leeway::Exact => "this exercise asks for exactly these signatures".to_owned(),
        "E0277" | "E0599" if target.signature.generic.is_some() => spare_bounds(target.signature),
        _ => "keep the template's signatures; you may add fields, and methods of your own".to_owned(),
    };
    let summary = match expected == actual {
        true => format!("`{what}` cannot be used: {}", error.diagnostic.message),
        false => format!("`{what}` is not declared as asked for"),
    };
    Refusal::failed(Details {
        diff: (expected != actual).then_some(Diff { expected, actual, note: None }),
        location: Some(location),
        hints: vec![hint],
        ..Details::saying(summary)
    })
}
