//! Rust code as it was written.

use syn::spanned::Spanned;

/// Of a signature, a type or a closure in a spec.
const LONGEST: usize = 10_000;
/// syn recurses without a limit, and each character can open another level.
const STACK_FOR_EACH_BYTE: usize = 32 << 10;

/// Runs `read`, which parses `code`, with enough stack for any nesting in it.
pub fn with_room_for<T>(code: &str, read: impl FnOnce() -> Result<T, String>) -> Result<T, String> {
    if code.len() > LONGEST {
        return Err(format!("a signature, a type or a closure is limited to {LONGEST} characters"));
    }
    let stack = STACK_FOR_EACH_BYTE * (code.len() + 32);
    stacker::maybe_grow(stack, stack, read)
}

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
