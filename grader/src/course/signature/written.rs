//! Rust code as it was written.

use syn::spanned::Spanned;

pub fn written(node: &impl Spanned) -> String {
    node.span().source_text().unwrap_or_default()
}

/// A definition without its comments, attributes and line breaks.
pub fn one_line(definition: &str) -> String {
    let code = definition.lines().filter_map(|line| line.split("//").next());
    let code = code.map(|mut line| {
        while let Some((_, rest)) = line.trim_start().strip_prefix("#[").and_then(|rest| rest.split_once(']')) {
            line = rest;
        }
        line
    });
    code.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ").replace(", }", " }")
}
