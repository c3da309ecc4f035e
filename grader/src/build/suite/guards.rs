//! Where tests call a student's macro, the student's code lands inside the test. It must not be
//! able to leave the test early, nor to bring in what `-F unsafe_code` would have refused.

use std::collections::BTreeSet;
use std::ops::Range;

use proc_macro2::TokenTree;

use crate::build::edits::Edits;
use crate::build::tokens::{self, Level, block, is, range};
use crate::course::suite::Suite;
use crate::sys::files::Tree;

/// A glob import of one of these names is an error, and the suite's last line undoes a `#[macro_use]`.
const STD_MACROS: &str = "assert assert_eq assert_ne cfg column compile_error concat dbg debug_assert debug_assert_eq \
    debug_assert_ne env eprint eprintln file format format_args include include_bytes include_str line matches \
    module_path option_env panic print println stringify thread_local todo unimplemented unreachable vec write writeln";
/// Keywords that can stand before `!(`.
const KEYWORDS: &str = "break else if in match mut return while";
/// The compiler checks no lint in a macro of another crate, and reads files from where it is called.
const REFUSED: [&str; 8] = [
    "unsafe",
    "no_mangle",
    "export_name",
    "link_section",
    "global_asm",
    "global_allocator",
    "include_str",
    "include_bytes",
];
/// A block of it could name a file to the linker. `extern crate` is harmless.
const EXTERN: &str = "extern";

fn is_name(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Ident(word) if !KEYWORDS.split(' ').any(|keyword| word == keyword))
}

/// Tells the student's macros from those of std and of the suite.
pub struct Macros {
    trusted: BTreeSet<String>,
}

impl Macros {
    pub fn of(suite: &Suite) -> Self {
        let mut trusted: BTreeSet<String> =
            STD_MACROS.split(' ').chain(KEYWORDS.split(' ')).map(String::from).collect();
        for (_, source) in suite.sources() {
            tokens::walk(source, |level| {
                let definitions = level.tokens.windows(3).filter(|three| is(&three[0], "macro_rules"));
                trusted.extend(definitions.map(|three| three[2].to_string()));
            });
        }
        Self { trusted }
    }

    /// The tokens of each call of a student's macro, with its path.
    fn calls<'a>(&'a self, tokens: &'a [TokenTree]) -> impl Iterator<Item = Range<usize>> {
        tokens.windows(3).enumerate().filter_map(move |(at, three)| {
            let [TokenTree::Ident(name), bang, TokenTree::Group(_)] = three else { return None };
            let mut start = at;
            while let [.., one, two] = &tokens[..start]
                && is(one, ":")
                && is(two, ":")
            {
                start -= 2;
                start -= usize::from(tokens[..start].last().is_some_and(is_name));
            }
            let owner = tokens[start..at].iter().find(|token| is_name(token));
            let is_trusted = match owner {
                Some(owner) if ["std", "core", "alloc"].iter().any(|known| is(owner, known)) => true,
                Some(owner) if !["crate", "self", "super"].iter().any(|own| is(owner, own)) => false,
                _ => self.trusted.contains(&name.to_string()),
            };
            // In a macro of the suite, the name may be a parameter.
            let start = start - usize::from(start > 0 && is(&tokens[start - 1], "$"));
            (is(bang, "!") && !is_trusted).then_some(start..at + 3)
        })
    }

    /// Makes `guard` count the calls that were entered and not left.
    pub fn guard(&self, level: &Level, guard: &str, edits: &mut Edits) {
        let tokens = &level.tokens;
        for call in self.calls(tokens).filter(|_| level.in_function) {
            let (first, last) = (&tokens[call.start], &tokens[call.end - 1]);
            let starts_statement =
                level.is_block && tokens[..call.start].last().is_none_or(|t| is(t, ";") || block(t).is_some());
            let statement_end = tokens.get(call.end).filter(|_| starts_statement).and_then(|next| match next {
                _ if is(next, ";") => Some(next),
                _ => (block(last).is_some() && !is(next, ".") && !is(next, "?")).then_some(last),
            });
            // As a statement, it may declare what the next lines use.
            let (before, after, end) = match statement_end {
                Some(end) => (format!("{guard}::enter(); "), format!(" {guard}::leave(((), ())); "), end),
                None => (format!("{guard}::leave(({guard}::enter(), "), "))".to_owned(), last),
            };
            edits.insert(range(first).start, before);
            edits.insert(range(end).end, after);
        }
    }

    /// If the suite calls a student's macro: a word in their crate that no macro may hold, and its file.
    pub fn refused_word<'a>(&self, suite: &Suite, student: &'a Tree) -> Option<(&'a String, &'static str)> {
        let mut is_called = false;
        for (_, source) in suite.sources() {
            tokens::walk(source, |level| is_called |= self.calls(&level.tokens).next().is_some());
        }
        student.iter().filter(|_| is_called).find_map(|(path, bytes)| {
            // A file that the compiler reads and this lexer cannot is searched as plain text.
            let (text, mut is_read, mut found) = (String::from_utf8_lossy(bytes), false, None);
            tokens::walk(&text, |level| {
                is_read = true;
                for word in level.tokens.iter().filter(|token| is_name(token)).map(TokenTree::to_string) {
                    found = found.or(REFUSED.into_iter().find(|refused| *refused == word.trim_start_matches("r#")));
                }
                let opens_block = |pair: &[TokenTree]| is(&pair[0], EXTERN) && !is(&pair[1], "crate");
                let ends_level = level.tokens.last().is_some_and(|last| is(last, EXTERN));
                found = found.or((ends_level || level.tokens.windows(2).any(opens_block)).then_some(EXTERN));
            });
            Some((path, found.or(REFUSED.into_iter().chain([EXTERN]).find(|word| !is_read && text.contains(word)))?))
        })
    }
}
