//! Cuts code into overlapping runs of tokens, each hashed so that renaming and layout leave it the same.
//!
//! A name that the author chose counts only by where it last stood in the run. So `a = a + b` is `x = x + y`, but
//! not `x = y + x`: more telling than making all names one, which matters in programs as short as these.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;

use super::tokens::{Token, lex};

/// About a line.
pub const RUN_TOKENS: usize = 8;
/// In place of a hash, where no run that counts starts.
pub const GAP: u32 = 0;
const FIXED_WORDS: &str = "as break const continue crate dyn else enum false fn for if impl in let loop match mod move \
    ref return self static struct super trait true type where while _ bool char str f32 f64 \
    i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize";
const DECLARING: [&str; 8] = ["fn", "struct", "enum", "trait", "type", "const", "static", "mod"];
/// A formatter or a linter adds and removes these.
const INCIDENTAL: [&str; 7] = [",", ";", "{", "}", "mut", "pub", ""];

pub struct Run {
    pub hash: u32,
    pub bytes: Range<usize>,
}

/// One for each token. None crosses from one function into another, so their order does not matter.
pub fn runs(source: &str) -> Vec<Run> {
    let tokens = lex(source).unwrap_or_default();
    let words = words(&tokens);
    let functions = words.chunk_by(|_, next| next.token.text != "fn");
    let starts = functions.flat_map(|function| (0..function.len()).map(move |at| function.get(at..at + RUN_TOKENS)));
    starts.map(|words| words.map_or(Run { hash: GAP, bytes: 0..0 }, run)).collect()
}

struct Word<'a> {
    token: &'a Token,
    is_chosen: bool,
}

fn run(words: &[Word<'_>]) -> Run {
    let mut hasher = DefaultHasher::new();
    for (at, word) in words.iter().enumerate() {
        let is_same = |other: &Word<'_>| other.is_chosen && other.token.text == word.token.text;
        match word.token.text.as_str() {
            _ if word.is_chosen => words[..at].iter().rposition(is_same).hash(&mut hasher),
            text if text.ends_with('"') => "\"".hash(&mut hasher),
            text => text.hash(&mut hasher),
        }
    }
    Run { hash: hasher.finish() as u32, bytes: words[0].token.bytes.start..words[words.len() - 1].token.bytes.end }
}

fn words(tokens: &[Token]) -> Vec<Word<'_>> {
    let text = |at: usize| tokens.get(at).map_or("", |token| token.text.as_str());
    let fixed: HashSet<&str> = FIXED_WORDS.split_whitespace().collect();
    let (mut items, mut methods) = (HashSet::new(), HashSet::new());
    for at in (0..tokens.len()).filter(|&at| DECLARING.contains(&text(at))) {
        items.insert(text(at + 1));
        let opening = (at..tokens.len()).take(40).find(|&next| text(next) == "(");
        if text(at) == "fn" && opening.is_some_and(|opening| (1..=3).any(|step| text(opening + step) == "self")) {
            methods.insert(text(at + 1));
        }
    }
    let is_chosen = |at: usize| {
        let (word, before) = (text(at), [text(at.wrapping_sub(2)), text(at.wrapping_sub(1))]);
        let is_called = text(at + 1) == "(" || [text(at + 1), text(at + 2)] == [":", ":"];
        if !word.starts_with(|c: char| c.is_alphabetic() || c == '_')
            || word.ends_with(['"', '\''])
            || fixed.contains(word)
        {
            false
        } else if before[1] == "." && before[0] != "." {
            !is_called || methods.contains(word)
        } else if word.starts_with(char::is_uppercase) {
            word.len() == 1 || items.contains(word)
        } else {
            let is_macro = text(at + 1) == "!" && text(at + 2) != "=";
            !is_macro && (before != [":", ":"] || items.contains(word))
        }
    };
    let mut in_use = false;
    let is_kept = |&at: &usize| {
        in_use = text(at) == "use" || (in_use && text(at) != ";");
        !in_use && !INCIDENTAL.contains(&text(at))
    };
    (0..tokens.len()).filter(is_kept).map(|at| Word { token: &tokens[at], is_chosen: is_chosen(at) }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn hashes(source: &str) -> HashSet<u32> {
        runs(source).iter().map(|run| run.hash).collect()
    }

    #[test]
    fn names_count_only_by_their_pattern() {
        let original = hashes("fn f(len: &[u8], b: u8) { b = b + len.len(); g(\"x\") }");
        assert!(original.len() > 5);
        assert_eq!(hashes("use a::b; pub fn é(v: &[u8], mut k: u8) { /* c */ k = k + v.len(); h(\"y\"); }"), original);
        assert_ne!(hashes("fn f(v: &[u8], b: u8) { b = v + b.len(); g(\"x\") }"), original);
        assert_ne!(hashes("fn f(v: &[u8], b: u8) { b = b + v.sum(); g(\"x\") }"), original);
    }
}
