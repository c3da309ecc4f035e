//! Reading a test file as tokens, which also shows what its macros hold, and editing its text.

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

/// Changes to a text that move none of the lines after them.
#[derive(Default)]
pub struct Edits(Vec<(Range<usize>, String)>);

impl Edits {
    pub fn insert(&mut self, at: usize, text: impl Into<String>) {
        self.replace(at..at, text);
    }

    pub fn replace(&mut self, range: Range<usize>, text: impl Into<String>) {
        self.0.push((range, text.into()));
    }

    /// An edit inside a range that is replaced has no effect.
    pub fn apply(mut self, source: &str) -> String {
        self.0.sort_by_key(|(range, _)| (range.start, !range.is_empty(), std::cmp::Reverse(range.end)));
        let (mut out, mut done) = (String::new(), 0);
        for (range, text) in self.0 {
            if range.start >= done {
                let lines = source[range.clone()].matches('\n').count().saturating_sub(text.matches('\n').count());
                out.extend([&source[done..range.start], &text, &"\n".repeat(lines)]);
                done = range.end;
            }
        }
        out + &source[done..]
    }
}
