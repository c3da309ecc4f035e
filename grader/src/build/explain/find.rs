//! Where in a student's files an item is defined.

use crate::build::{Target, outline};
use crate::course::signature::structure::Method;
use crate::evidence::Location;
use crate::submission::Sources;
use crate::sys::text::clip;

/// Where the target's function or type is defined, and its signature as written.
pub fn find_function(sources: &Sources, target: Target<'_>) -> Option<(Location, String)> {
    let keywords: &[&str] = if target.signature.structure.is_some() { &["struct", "enum", "type"] } else { &["fn"] };
    let is_it = |item: &outline::Item| keywords.contains(&item.keyword) && item.name == target.signature.name;
    let (location, text, item) = find_item(sources, target.module, is_it)?;
    Some((location, header_of(&text[item.header])))
}

fn header_of(written: &str) -> String {
    clip(&written.split_whitespace().collect::<Vec<_>>().join(" ").replace("( ", "(").replace(", )", ")"), 300)
}

/// An item of a module, with its place and the text of its file.
pub fn find_item<'a>(
    sources: &'a Sources,
    module: &str,
    is_it: impl Fn(&outline::Item) -> bool,
) -> Option<(Location, &'a str, outline::Item)> {
    [format!("src/{module}.rs"), format!("src/{module}/mod.rs")].into_iter().find_map(|file| {
        let text = sources.text(&file)?;
        let item = outline::items(text)?.into_iter().find(&is_it)?;
        let line = text[..item.header.start].matches('\n').count() as u32 + 1;
        Some((Location { file, line }, text, item))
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
