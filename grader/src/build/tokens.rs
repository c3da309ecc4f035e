//! Reading source as tokens, which also shows what its macros hold.

use std::ops::Range;

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

/// The tokens between one pair of brackets, or of the whole file.
pub struct Level {
    pub tokens: Vec<TokenTree>,
    pub is_block: bool,
    pub in_function: bool,
}

/// Calls `visit` on every level. A text that is not made of Rust's tokens has none.
pub fn walk(source: &str, mut visit: impl FnMut(&Level)) {
    let root = source.parse::<TokenStream>().into_iter();
    let mut waiting: Vec<Level> =
        root.map(|all| Level { tokens: all.into_iter().collect(), is_block: false, in_function: false }).collect();
    while let Some(level) = waiting.pop() {
        visit(&level);
        let mut in_header = false;
        for token in &level.tokens {
            if let TokenTree::Group(group) = token {
                let is_block = group.delimiter() == Delimiter::Brace;
                let in_function = level.in_function || (in_header && is_block);
                waiting.push(Level { tokens: group.stream().into_iter().collect(), is_block, in_function });
            }
            in_header = is(token, "fn") || (in_header && !is(token, ";") && block(token).is_none());
        }
    }
    // Otherwise the lexer keeps every source that this thread has seen.
    proc_macro2::extra::invalidate_current_thread_spans();
}

/// Whether it is this word or mark.
pub fn is(token: &TokenTree, text: &str) -> bool {
    match token {
        TokenTree::Ident(word) => word == text,
        TokenTree::Punct(mark) => text.chars().eq([mark.as_char()]),
        _ => false,
    }
}

pub fn block(token: &TokenTree) -> Option<&Group> {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => Some(group),
        _ => None,
    }
}

pub fn range(token: &TokenTree) -> Range<usize> {
    token.span().byte_range()
}
