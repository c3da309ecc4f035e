//! Finding the `#[test]` functions among tokens, also inside a macro.

use std::ops::Range;

use proc_macro2::{Group, TokenTree};

use crate::build::tokens::{Level, block, is, range};

/// A function under `#[test]`.
pub struct TestFunction<'a> {
    /// The two tokens of that attribute.
    pub mark: Range<usize>,
    /// Its other attributes that could be `should_panic`.
    pub attributes: String,
    /// Where `pub` would go, if it has no visibility.
    pub private_at: Option<usize>,
    /// A word, or in a macro `$word`.
    pub name: String,
    pub body: &'a Group,
}

impl Level {
    pub fn test_functions(&self) -> impl Iterator<Item = TestFunction<'_>> {
        let tokens = &self.tokens;
        let is_mark = |pair: &[TokenTree]| {
            is(&pair[0], "#") && matches!(&pair[1], TokenTree::Group(inner) if inner.stream().to_string() == "test")
        };
        tokens.windows(2).enumerate().filter(move |(_, pair)| is_mark(pair)).filter_map(move |(at, pair)| {
            let keyword = at + tokens[at..].iter().position(|token| is(token, "fn"))?;
            let start = tokens[..at].iter().rposition(|t| is(t, ";") || block(t).is_some()).map_or(0, |end| end + 1);
            let name = tokens[keyword + 1..].iter().take_while(|token| !matches!(token, TokenTree::Group(_)));
            Some(TestFunction {
                mark: range(&pair[0]).start..range(&pair[1]).end,
                attributes: telling_attributes(&tokens[start..keyword]),
                private_at: self.private_at(keyword),
                name: name.map(TokenTree::to_string).collect(),
                body: tokens[keyword..].iter().find_map(block)?,
            })
        })
    }

    /// Where `pub` would go for the item whose keyword is at this index, if it has no visibility.
    pub fn private_at(&self, keyword: usize) -> Option<usize> {
        let is_visible = match &self.tokens[..keyword] {
            [.., TokenTree::Ident(_)] => true,
            [.., word, TokenTree::Group(_)] => is(word, "pub"),
            _ => false,
        };
        (!is_visible).then(|| range(&self.tokens[keyword]).start)
    }
}

fn telling_attributes(tokens: &[TokenTree]) -> String {
    let telling = |(at, token): (usize, &TokenTree)| {
        let TokenTree::Group(group) = tokens.get(at + 1)? else { return None };
        let inner = group.stream().to_string();
        match tokens.get(at + 2) {
            _ if is(token, "#") && inner.starts_with(['$', 's']) => Some(format!("#{group} ")),
            Some(repeat) if is(token, "$") && inner.starts_with('#') => Some(format!("${group}{repeat} ")),
            _ => None,
        }
    };
    tokens.iter().enumerate().filter_map(telling).collect()
}
