//! Source code as a flat list of tokens.

use std::ops::Range;

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

pub struct Token {
    /// A mark is one character, so `::` is two tokens.
    pub text: String,
    pub bytes: Range<usize>,
}

/// Without attributes, which doc comments are, and without test items. Nothing recurses, so depth is safe.
pub fn lex(source: &str) -> Option<Vec<Token>> {
    let tokens = source.parse().ok().map(flatten);
    // Each text lexed on a thread is otherwise kept for as long as the thread lives.
    proc_macro2::extra::invalidate_current_thread_spans();
    tokens
}

fn flatten(stream: TokenStream) -> Vec<Token> {
    let token = |text: &str, span: Span| Token { text: text.to_owned(), bytes: span.byte_range() };
    let mut open = vec![(stream.into_iter().peekable(), Some(Token { text: String::new(), bytes: 0..0 }))];
    let mut tokens = Vec::new();
    while let Some((level, closing)) = open.last_mut() {
        match level.next() {
            Some(TokenTree::Punct(mark)) if mark.as_char() == '#' => {
                level.next_if(|next| is_mark(next, '!'));
                if level
                    .next_if(|next| is_group(next, Delimiter::Bracket))
                    .is_some_and(|attribute| is_for_tests(&attribute))
                {
                    level.find(|token| is_mark(token, ';') || is_group(token, Delimiter::Brace));
                }
            }
            // rustfmt adds a last comma when it breaks a line.
            Some(token) if is_mark(&token, ',') && level.peek().is_none() => {}
            Some(TokenTree::Group(group)) => {
                let (opening, closing) = match group.delimiter() {
                    Delimiter::Brace => ("{", "}"),
                    Delimiter::Bracket => ("[", "]"),
                    Delimiter::Parenthesis | Delimiter::None => ("(", ")"),
                };
                tokens.push(token(opening, group.span_open()));
                open.push((group.stream().into_iter().peekable(), Some(token(closing, group.span_close()))));
            }
            Some(other) => tokens.push(token(&other.to_string(), other.span())),
            None => {
                tokens.extend(closing.take());
                open.pop();
            }
        }
    }
    tokens
}

fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

fn is_group(token: &TokenTree, delimiter: Delimiter) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == delimiter)
}

/// `[test]` or `[cfg(test)]`.
fn is_for_tests(attribute: &TokenTree) -> bool {
    let inside = |token: &TokenTree| match token {
        TokenTree::Group(group) => group.stream().into_iter().take(3).collect(),
        _ => Vec::new(),
    };
    let is_test = |tokens: &[TokenTree]| matches!(tokens, [TokenTree::Ident(word)] if word == "test");
    match &inside(attribute)[..] {
        [TokenTree::Ident(word), condition] => word == "cfg" && is_test(&inside(condition)),
        tokens => is_test(tokens),
    }
}
