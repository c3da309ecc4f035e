//! What a student might do to a copy. Names and places come from the parser, not from the method under test.

use std::collections::BTreeSet;

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use syn::spanned::Spanned;
use syn::visit::{self, Visit};

const INSERTED: [&str; 4] = [
    "let _steps = 0;",
    "debug_assert!(true);",
    "let _unused: Vec<u8> = Vec::new();",
    "if false { println!(\"here\"); }",
];
const LINES_INSERTED: usize = 3;

#[derive(Default)]
struct Survey {
    names: BTreeSet<String>,
    statements: Vec<usize>,
}

impl<'a> Visit<'a> for Survey {
    fn visit_pat_ident(&mut self, pattern: &'a syn::PatIdent) {
        self.names.extend(Some(pattern.ident.to_string()).filter(|name| !name.starts_with(char::is_uppercase)));
        visit::visit_pat_ident(self, pattern);
    }

    fn visit_item_fn(&mut self, function: &'a syn::ItemFn) {
        if matches!(function.vis, syn::Visibility::Inherited) {
            self.names.insert(function.sig.ident.to_string());
        }
        visit::visit_item_fn(self, function);
    }

    /// Lines among the tests would disguise nothing.
    fn visit_item_mod(&mut self, module: &'a syn::ItemMod) {
        if module.ident != "tests" {
            visit::visit_item_mod(self, module);
        }
    }

    fn visit_stmt(&mut self, statement: &'a syn::Stmt) {
        self.statements.push(statement.span().byte_range().start);
        visit::visit_stmt(self, statement);
    }
}

/// Inserts lines, reverses the items, renames every variable and helper, lays it out anew and changes the comments.
pub fn all(source: &str, seed: &[u8]) -> String {
    let mut survey = Survey::default();
    survey.visit_file(&syn::parse_file(source).unwrap());
    let dice = *blake3::hash(seed).as_bytes();
    let place = |line: usize| survey.statements.get(usize::from(dice[line]) % survey.statements.len().max(1)).copied();
    let mut places: Vec<usize> = (0..LINES_INSERTED).filter_map(place).collect();
    places.sort_unstable();
    let mut padded = source.to_owned();
    for (line, &at) in places.iter().enumerate().rev() {
        padded.insert_str(at, INSERTED[(usize::from(dice[31]) + line) % INSERTED.len()]);
    }
    let items = syn::parse_file(&padded).unwrap().items;
    let reversed: Vec<&str> = items.iter().rev().map(|item| &padded[item.span().byte_range()]).collect();
    let renamed = rename(reversed.join("\n").parse().unwrap(), &survey.names).to_string();
    renamed.replace(" ; let ", "; // my own idea\n\tlet ")
}

fn rename(tokens: TokenStream, names: &BTreeSet<String>) -> TokenStream {
    let mut marks = String::new();
    let rename_one = |token: TokenTree| {
        let is_member = (marks.ends_with('.') && !marks.ends_with("..")) || marks.ends_with("::");
        match &token {
            TokenTree::Punct(mark) => marks.push(mark.as_char()),
            _ => marks.clear(),
        }
        match token {
            TokenTree::Group(group) => Group::new(group.delimiter(), rename(group.stream(), names)).into(),
            TokenTree::Ident(word) if !is_member => match names.iter().position(|name| word == name) {
                Some(number) => Ident::new(&format!("mine_{number}"), word.span()).into(),
                None => word.into(),
            },
            other => other,
        }
    };
    tokens.into_iter().map(rename_one).collect()
}
