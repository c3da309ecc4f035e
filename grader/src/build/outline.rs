//! A shallow reading of Rust source: its top-level items, and the names that it mentions.
//!
//! It works on tokens and never recurses, so it copes with syntax errors and with any nesting.

use std::collections::BTreeSet;
use std::ops::Range;

use proc_macro2::{TokenStream, TokenTree};

use super::tokens::{block, is};

const KEYWORDS: [&str; 13] =
    ["mod", "use", "fn", "struct", "enum", "union", "trait", "type", "const", "static", "impl", "macro_rules", "crate"];

#[derive(Default)]
pub struct Item {
    pub range: Range<usize>,
    /// `mod`, `fn` and so on; `#!` for an inner attribute; empty for anything else.
    pub keyword: &'static str,
    /// The word after the keyword; an inner attribute's first; the last of a `use`.
    pub name: String,
    /// The first word of each outer attribute.
    pub attributes: Vec<String>,
    /// From the visibility to the end of the signature.
    pub header: Range<usize>,
    pub has_body: bool,
    pub mentions: Mentions,
    /// For `use a::{b, c}`, the parts in the braces, each with its comma.
    pub branches: Vec<Item>,
}

#[derive(Clone, Default)]
pub struct Mentions {
    pub words: BTreeSet<String>,
    /// The words next to a `::`.
    pub in_paths: BTreeSet<String>,
}

impl Mentions {
    pub fn extend(&mut self, other: &Self) {
        self.words.extend(other.words.iter().cloned());
        self.in_paths.extend(other.in_paths.iter().cloned());
    }

    fn of(tokens: &[TokenTree]) -> Self {
        let mut mentions = Self::default();
        let mut waiting = vec![tokens.to_vec()];
        while let Some(tokens) = waiting.pop() {
            let colons_at = |index: usize| {
                tokens.get(index..).is_some_and(|rest| matches!(rest, [a, b, ..] if is(a, ":") && is(b, ":")))
            };
            for (index, token) in tokens.iter().enumerate() {
                match token {
                    TokenTree::Group(group) => waiting.push(group.stream().into_iter().collect()),
                    TokenTree::Ident(word) => {
                        if colons_at(index + 1) || colons_at(index.wrapping_sub(2)) {
                            mentions.in_paths.insert(word.to_string());
                        }
                        mentions.words.insert(word.to_string());
                    }
                    _ => {}
                }
            }
        }
        mentions
    }
}

/// The items of a file, but for those under `#[cfg(test)]`. `None` if its brackets do not match.
pub fn items(source: &str) -> Option<Vec<Item>> {
    let items = source.parse::<TokenStream>().ok().map(|stream| {
        let tokens: Vec<TokenTree> = stream.into_iter().collect();
        let (mut items, mut rest) = (Vec::new(), &tokens[..]);
        while !rest.is_empty() {
            let (item, length) = item(rest);
            items.extend(item);
            rest = &rest[length..];
        }
        items
    });
    // Otherwise the lexer keeps every source that this thread has seen.
    proc_macro2::extra::invalidate_current_thread_spans();
    items
}

fn is_block(token: &TokenTree) -> bool {
    block(token).is_some()
}

fn word(token: &TokenTree) -> Option<String> {
    if let TokenTree::Ident(word) = token { Some(word.to_string()) } else { None }
}

/// The first word inside an attribute's brackets, with `cfg(test)` kept whole.
fn attribute_name(brackets: &TokenTree) -> String {
    let TokenTree::Group(group) = brackets else { return String::new() };
    match &group.stream().into_iter().take(2).collect::<Vec<_>>()[..] {
        [first, TokenTree::Group(inner)]
            if inner.stream().into_iter().next().and_then(|t| word(&t)).is_some_and(|w| w == "test") =>
        {
            word(first).unwrap_or_default() + "(test)"
        }
        tokens => tokens.first().and_then(word).unwrap_or_default(),
    }
}

fn span(tokens: &[TokenTree]) -> Range<usize> {
    let ends = tokens.first().zip(tokens.last());
    ends.map_or(0..0, |(first, last)| first.span().byte_range().start..last.span().byte_range().end)
}

/// The item at the start of `tokens`, and how many of them it takes.
fn item(tokens: &[TokenTree]) -> (Option<Item>, usize) {
    let make = |length: usize, start: usize, keyword, name, attributes| {
        let has_body = is_block(&tokens[length - 1]);
        let header = span(&tokens[start.min(length - 1)..length - usize::from(has_body)]);
        Item {
            range: span(&tokens[..length]),
            keyword,
            name,
            attributes,
            header,
            has_body,
            mentions: Mentions::of(&tokens[..length]),
            branches: Vec::new(),
        }
    };
    if let [hash, bang, brackets, ..] = tokens
        && is(hash, "#")
        && is(bang, "!")
    {
        return (Some(make(3, 0, "#!", attribute_name(brackets), Vec::new())), 3);
    }
    let attributes: Vec<String> =
        tokens.chunks_exact(2).take_while(|pair| is(&pair[0], "#")).map(|pair| attribute_name(&pair[1])).collect();
    let start = 2 * attributes.len();
    let head = tokens[start..].iter().take_while(|token| !is(token, ";") && !is_block(token));
    let words: Vec<String> = head.filter_map(word).take(6).collect();
    // In `const fn`, the keyword is `fn`.
    let qualifies = |index: usize| {
        words[index] == "const" && words.get(index + 1).is_some_and(|next| next == "fn" || next == "unsafe")
    };
    let found = (0..words.len())
        .filter(|&i| !qualifies(i))
        .find_map(|i| Some((i, *KEYWORDS.iter().find(|k| **k == words[i])?)));
    let (keyword, name) = found.map_or(("", None), |(index, keyword)| (keyword, words.get(index + 1).cloned()));
    let needs_semicolon = matches!(keyword, "use" | "const" | "static" | "type");
    let end = tokens[start..].iter().position(|token| is(token, ";") || (is_block(token) && !needs_semicolon));
    let length = end.map_or(tokens.len(), |end| start + end + 1);
    let is_test = attributes.iter().any(|name| name == "cfg(test)");
    let item = make(length, start, keyword, name.unwrap_or_default(), attributes);
    ((!is_test).then(|| if keyword == "use" { import(item, &tokens[..length]) } else { item }), length)
}

/// Names a `use` for what it brings in, and sets its branches apart.
fn import(item: Item, tokens: &[TokenTree]) -> Item {
    let last_word = |tokens: &[TokenTree]| {
        tokens.iter().rfind(|token| !is(token, ",") && !is(token, ";")).and_then(word).unwrap_or_default()
    };
    let Some(at) = tokens.iter().position(is_block) else { return Item { name: last_word(tokens), ..item } };
    let inside: Vec<TokenTree> =
        if let TokenTree::Group(group) = &tokens[at] { group.stream().into_iter().collect() } else { Vec::new() };
    let branch = |tokens: &[TokenTree]| Item {
        range: span(tokens),
        keyword: "use",
        name: last_word(tokens),
        mentions: Mentions::of(tokens),
        ..Item::default()
    };
    let branches = inside.split_inclusive(|token| is(token, ",")).map(branch).collect();

    Item { name: String::new(), mentions: Mentions::of(&tokens[..at]), branches, ..item }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn items_are_told_apart() {
        let source = "//! é\n#![deny(warnings)]\n#[macro_use] pub(crate) mod a;\nuse b::{c, d};\nconst E: F = F { g: 1 };\n\
                      /// Doc\npub const fn h<T>(x: T) -> T { i::j(x) }\n#[cfg(test)] mod tests { fn k() {} }\nimpl L {}";
        let items = items(source).unwrap();
        let found: Vec<_> = items.iter().map(|item| (item.keyword, item.name.as_str())).collect();
        assert_eq!(
            found,
            [("#!", "doc"), ("#!", "deny"), ("mod", "a"), ("use", ""), ("const", "E"), ("fn", "h"), ("impl", "L")]
        );
        assert_eq!(&source[items[5].header.clone()], "pub const fn h<T>(x: T) -> T");
        assert!(items[3].branches.iter().map(|branch| &source[branch.range.clone()]).eq(["c,", "d"]));
        assert!(items[5].mentions.in_paths.iter().eq(["i", "j"]));
    }

    /// Each with its keyword. `_N` stands for its name.
    const ITEMS: [(&str, &str); 9] = [
        ("mod", "pub mod _N;"),
        ("mod", "#[allow(unused)] mod _N { fn a() {} }"),
        ("use", "pub use a::b as _N;"),
        ("fn", "/// é\npub(crate) const fn _N<T: A>(a: [u8; 2]) -> B where T: C { ';' }"),
        ("struct", "struct _N(u8);"),
        ("enum", "#[derive(Debug)] enum _N { A { b: u8 } }"),
        ("const", "const _N: A = A { b: \"}\" };"),
        ("static", "static _N: u8 = { 1 } + 1;"),
        ("macro_rules", "macro_rules! _N { () => { mod a; } }"),
    ];

    proptest! {
        #![proptest_config(crate::testing::seeded(128))]

        #[test]
        fn items_are_found_as_they_were_written(chosen in prop::collection::vec(prop::sample::select(&ITEMS[..]), 0..8), gap in "( |\n|/\\* ; \\*/){1,3}") {
            let name = |index: usize| format!("n{index}");
            let written = Vec::from_iter(chosen.iter().enumerate().map(|(index, (keyword, text))| (*keyword, name(index), text.replace("_N", &name(index)))));
            let source = String::from_iter(written.iter().map(|(.., text)| format!("{text}{gap}")));
            let found = items(&source).unwrap().into_iter().map(|item| (item.keyword, item.name, source[item.range].to_owned()));
            prop_assert_eq!(Vec::from_iter(found), written);
        }
    }

    #[test]
    fn deep_nesting_does_not_overflow_the_stack() {
        let source = format!("fn f() {}{}", "{".repeat(200_000), "}".repeat(200_000));
        assert_eq!(items(&source).unwrap().len(), 1);
    }
}
