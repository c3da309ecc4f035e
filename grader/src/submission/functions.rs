//! The functions at the top level of a file, read from its tokens, so that it need not compile.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use crate::sys::text;

pub struct Function {
    pub name: String,
    pub is_public: bool,
    /// Whether it does not end in `todo!()` or `unimplemented!()`.
    pub is_written: bool,
}

pub fn named(source: &[u8], name: &str) -> Option<Function> {
    let source = Some(text::decode_lines(source)).filter(|source| source.contains(name))?;
    all(&source).into_iter().find(|function| function.name == name)
}

pub fn all(source: &str) -> Vec<Function> {
    let tokens: Vec<TokenTree> = source.parse::<TokenStream>().unwrap_or_default().into_iter().collect();
    let mut found = Vec::new();
    for item in tokens.split_inclusive(|token| body(token).is_some()) {
        let start = item.windows(2).rposition(|pair| is_word(&pair[0], "fn") && matches!(pair[1], TokenTree::Ident(_)));
        let (Some(at), Some(body)) = (start, item.last().and_then(body)) else { continue };
        let gives_up = |pair: &[TokenTree]| {
            (is_word(&pair[0], "todo") || is_word(&pair[0], "unimplemented"))
                && matches!(&pair[1], TokenTree::Punct(mark) if mark.as_char() == '!')
        };
        found.push(Function {
            name: item[at + 1].to_string(),
            is_public: item[at.saturating_sub(2)..at].iter().any(|token| is_word(token, "pub")),
            is_written: !Vec::from_iter(body).windows(2).any(gives_up),
        });
    }
    // Each text lexed on a thread is otherwise kept for as long as the thread lives.
    proc_macro2::extra::invalidate_current_thread_spans();
    found
}

fn body(token: &TokenTree) -> Option<TokenStream> {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => Some(group.stream()),
        _ => None,
    }
}

fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::{collection::vec, sample::select};

    use super::*;
    use crate::testing::seeded;

    /// What has `fn` or braces in it, and yet is no function at the top level.
    const OTHERS: [&str; 6] = [
        "// fn remark() {}\n",
        "const TEXT: &str = \"fn text() {}\";",
        "mod inner { pub fn nested() {} }",
        "impl S { fn method() {} }",
        "struct S { call: fn(u8) }",
        "use std::{fmt, mem};",
    ];
    const BODIES: [(&str, bool); 4] =
        [("1", true), ("if x { todo!() } 1", true), ("todo!()", false), ("let x = 1; unimplemented!(\"x\")", false)];

    proptest! {
        #![proptest_config(seeded(128))]

        #[test]
        fn exactly_the_functions_at_the_top_level_are_found(
            items in vec((select(&OTHERS[..]), "f[0-9]{1,3}", any::<bool>(), select(&BODIES[..])), 0..6),
        ) {
            let source = String::from_iter(items.iter().map(|(other, name, is_public, (body, _))| {
                let visibility = if *is_public { "pub" } else { "" };
                format!("{other} #[inline] {visibility} fn {name}<T: Ord>(f: fn(T)) -> u8 {{ {body} }}\n")
            }));
            let found = all(&source).into_iter().map(|it| (it.name, it.is_public, it.is_written));
            let expected = items.into_iter().map(|(_, name, is_public, (_, is_written))| (name, is_public, is_written));
            prop_assert_eq!(Vec::from_iter(found), Vec::from_iter(expected));
        }
    }
}
