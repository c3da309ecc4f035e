//! A structure that compiles, but is not the one that the spec describes.

use super::{Refusal, find_item, header_of, spare_bounds};
use crate::build::diagnostics::CompileError;
use crate::build::{Target, harness, outline};
use crate::course::signature::Leeway;
use crate::course::signature::structure::Method;
use crate::evidence::{Details, Diff, Location};
use crate::submission::Sources;

/// `error` is in the adapter's line for the type, or for one of its methods.
pub fn mismatch(sources: &Sources, target: Target<'_>, error: &CompileError) -> Refusal {
    let (name, file) = (&target.signature.name, target.file());
    let index = (error.line() as usize).checked_sub(harness::type_line(target.signature) + 1);
    let method = index.and_then(|index| target.signature.methods().get(index));
    let (what, expected, found) = match method {
        Some(method) => {
            (format!("{name}::{}", method.name), method.written.clone(), find_method(sources, target, method))
        }
        None => (
            name.clone(),
            format!("pub struct {}", target.signature.type_header()),
            super::find_function(sources, target),
        ),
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

/// Where a method is defined in an `impl` of the type, and its signature as written.
pub fn find_method(sources: &Sources, target: Target<'_>, method: &Method) -> Option<(Location, String)> {
    let (Location { file, .. }, text, _) = find_item(sources, target.module, |item| item.keyword == "impl")?;
    outline::items(text)?.into_iter().filter(|item| item.keyword == "impl" && item.has_body).find_map(|block| {
        let mut words = text[block.header.clone()].split(|c: char| !c.is_alphanumeric() && c != '_');
        if !words.clone().any(|word| word == target.signature.name) || words.any(|word| word == "for") {
            return None;
        }
        let start = block.header.end + text[block.header.end..].find('{')? + 1;
        let body = text.get(start..block.range.end - 1)?;
        let item = outline::items(body)?.into_iter().find(|item| item.keyword == "fn" && item.name == method.name)?;
        let line = text[..start + item.header.start].matches('\n').count() as u32 + 1;
        Some((Location { file: file.clone(), line }, header_of(&body[item.header])))
    })
}
