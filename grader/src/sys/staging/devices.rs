//! Modules that Windows takes for devices, such as `mod aux;`.
//!
//! Such a module and its files get another name of the same length, so that no line or column moves.
//! A `use` at the end of its parent gives the code the old name back, and a flag does so for rustc's messages.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::ops::Range;
use std::path::MAIN_SEPARATOR_STR;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use crate::sys::files::Tree;
use crate::sys::names::Rules;

/// Renames those whose declaration is plain, and returns the flags.
pub fn rename_modules(rules: Rules, tree: &mut Cow<Tree>) -> Vec<String> {
    let own_names: Vec<String> = tree.keys().cloned().collect();
    let mut names = own_names.clone();
    let module = |path: &'_ String| Some(path.strip_suffix("/mod.rs").or(path.strip_suffix(".rs"))?.to_owned());
    let modules: BTreeSet<String> = names.iter().filter(|path| rules.refuses(path)).filter_map(module).collect();
    // Inner modules first, while the paths to them still hold.
    for old in modules.iter().rev() {
        let Some(new) = redeclare(rules, tree.to_mut(), old) else { continue };
        for path in &mut names {
            if let Some(rest) = path.strip_prefix(old).filter(|rest| *rest == ".rs" || rest.starts_with('/')) {
                let (moved, tree) = (format!("{new}{rest}"), tree.to_mut());
                let bytes = tree.remove(path).unwrap_or_default();
                tree.insert(moved.clone(), bytes);
                *path = moved;
            }
        }
    }
    // rustc takes the last `=` for the one between the two names.
    let moved = names.iter().zip(&own_names).filter(|(new, old)| new != old && !old.contains('='));
    moved.map(|(new, old)| format!("--remap-path-prefix={new}={old}").replace('/', MAIN_SEPARATOR_STR)).collect()
}

/// Changes the declaration of `module`, a path without `.rs`, and returns its new path.
fn redeclare(rules: Rules, tree: &mut Tree, module: &str) -> Option<String> {
    let (folder, name) = module.rsplit_once('/').filter(|(_, name)| name.is_ascii() && rules.refuses(name))?;
    let new_name = unused_name(tree, name)?;
    let parents = [format!("{folder}/lib.rs"), format!("{folder}/mod.rs"), format!("{folder}.rs")];
    let (parent, code) = parents.into_iter().find_map(|parent| {
        let mut code = String::from_utf8(tree.get(&parent)?.clone()).ok()?;
        let Declaration { name_at, qualifiers } = Declaration::find(&code, name)?;
        code.replace_range(name_at, &new_name);
        Some((parent, format!("{code}\n#[allow(unused_imports)] {qualifiers} use self::{new_name} as {name};\n")))
    })?;
    tree.insert(parent, code.into_bytes());
    Some(format!("{folder}/{new_name}"))
}

/// `name` with another second letter, which no file holds in its path or its text.
fn unused_name(tree: &Tree, name: &str) -> Option<String> {
    let (start, end) = (name.get(..1)?, name.get(2..)?);
    let is_used = |new: &String| {
        let is_in_path = |path: &str| path.to_lowercase().contains(&new.to_lowercase());
        tree.iter().any(|(path, bytes)| is_in_path(path) || String::from_utf8_lossy(bytes).contains(new))
    };
    "_0123456789".chars().map(|letter| format!("{start}{letter}{end}")).find(|new| !is_used(new))
}

/// A `mod NAME;` at the top of a file.
struct Declaration {
    name_at: Range<usize>,
    /// Its `cfg` attributes and its visibility.
    qualifiers: String,
}

impl Declaration {
    /// `None` too if `#[path]` says where the module lies.
    fn find(code: &str, name: &str) -> Option<Self> {
        let tokens: Vec<TokenTree> = code.parse::<TokenStream>().ok()?.into_iter().collect();
        let is = |token: &TokenTree, text: &str| !matches!(token, TokenTree::Group(_)) && token.to_string() == text;
        let at = tokens.windows(3).position(|three| three.iter().zip(["mod", name, ";"]).all(|(a, b)| is(a, b)))?;
        let ends_an_item = |token: &TokenTree| match token {
            TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
            other => is(other, ";"),
        };
        let start = tokens[..at].iter().rposition(ends_an_item).map_or(0, |end| end + 1);
        let mut qualifiers = String::new();
        for index in start..at {
            let text = || code.get(tokens[index].span().byte_range());
            match &tokens[index] {
                TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket => {
                    let kind = group.stream().into_iter().next()?;
                    if is(&kind, "path") {
                        return None;
                    } else if is(&kind, "cfg") && is(&tokens[index.checked_sub(1)?], "#") {
                        qualifiers += &format!("#{} ", text()?);
                    }
                }
                TokenTree::Punct(_) => {}
                _ => qualifiers += text()?,
            }
        }
        let name_at = tokens[at + 1].span().byte_range();
        (code.get(name_at.clone()) == Some(name)).then_some(Self { name_at, qualifiers })
    }
}
