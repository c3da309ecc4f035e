//! The assertion at a line of a test file, for a report to quote.

use proc_macro2::TokenTree;

use crate::build::tokens::{self, is, range};
use crate::sys::text::clip;

/// Words that a value written out in a test can hold, besides names of types and variants.
const PLAIN_WORDS: [&str; 8] = ["vec", "true", "false", "from", "into", "to_string", "to_owned", "to_vec"];
const EXPECTED_WORDS: [&str; 2] = ["expect", "want"];

pub struct Assertion {
    /// On one line.
    pub text: String,
    /// Whether its first argument, and its second, look like the right answer.
    pub is_expected: [bool; 2],
}

impl Assertion {
    pub fn at(source: &str, line: u32) -> Option<Self> {
        let mut found = Vec::new();
        tokens::walk(source, |level| {
            for call in level.tokens.windows(3) {
                let [TokenTree::Ident(name), bang, TokenTree::Group(arguments)] = call else { continue };
                if name.span().start().line == line as usize && is(bang, "!") && name.to_string().contains("assert") {
                    let inside: Vec<TokenTree> = arguments.stream().into_iter().collect();
                    let mut sides = inside.split(|token| is(token, ",")).map(looks_expected);
                    let lines: Vec<&str> =
                        source[range(&call[0]).start..range(&call[2]).end].lines().map(str::trim).collect();
                    let text = lines
                        .join("\n")
                        .replace("(\n", "(")
                        .replace(",\n)", ")")
                        .replace("\n)", ")")
                        .replace('\n', " ");
                    found.push(Self {
                        text: clip(&text, 200),
                        is_expected: [(); 2].map(|()| sides.next() == Some(true)),
                    });
                }
            }
        });
        // Of two on one line, nothing says which failed.
        found.pop().filter(|_| found.is_empty())
    }
}

fn looks_expected(tokens: &[TokenTree]) -> bool {
    let (mut words, mut waiting) = (Vec::new(), tokens.to_vec());
    while let Some(token) = waiting.pop() {
        match token {
            TokenTree::Group(group) => waiting.extend(group.stream()),
            TokenTree::Ident(word) => words.push(word.to_string()),
            _ => {}
        }
    }
    let is_named =
        |word: &String| word != "expect" && EXPECTED_WORDS.iter().any(|start| word.to_lowercase().starts_with(start));
    words.iter().any(is_named)
        || words.iter().all(|word| word.starts_with(char::is_uppercase) || PLAIN_WORDS.contains(&word.as_str()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_expected_side_is_the_literal_or_the_one_named_so() {
        for (call, sides) in [
            ("assert_eq!(f(1), Some(vec![2]))", [false, true]),
            ("assert_eq!(\"a\".to_string(), f().expect(\"b\"))", [true, false]),
            ("assert_eq!(expected_sum, sum, \"why\")", [true, false]),
            ("assert_eq!(f(a), g(b))", [false, false]),
        ] {
            assert_eq!(Assertion::at(call, 1).unwrap().is_expected, sides, "{call}");
        }
        assert_eq!(
            Assertion::at("\nassert_eq!(\n    f(\"a  b\"),\n    2,\n);", 2).unwrap().text,
            "assert_eq!(f(\"a  b\"), 2)"
        );
        assert!(Assertion::at("assert!(a); assert!(b);", 1).is_none());
    }
}
