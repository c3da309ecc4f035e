//! Writing markers into a copy of the student's source, so that the runtime knows which site runs.
//!
//! Text is only inserted, and no line moves. Marking the source gives the same sites with every
//! compiler, target and level of inlining. A crate that will not compile with its markers is built
//! with fewer, or with none.

mod containers;
mod kinds;
mod visitor;

use proc_macro2::{TokenStream, TokenTree};

use crate::protocol::MOST_SITES;
use crate::sites::SiteMap;
use crate::sys::digest::Digest;
use crate::sys::files::Tree;
use crate::sys::parallel;

/// The parser recurses, so a file past either limit is left as it is. Both are far above any honest one.
const MOST_TOKENS: usize = 20_000;
const DEEPEST_NESTING: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    /// Each call inside an expression is a site too. That can hide an expected type from it.
    Calls,
    Statements,
}

pub struct Marked {
    pub tree: Tree,
    pub sites: SiteMap,
    /// What the markers call the runtime. It is a digest of the source, so the source cannot hold it.
    pub runtime_name: String,
}

impl Marked {
    /// With no markers.
    pub fn plain(tree: &Tree) -> Self {
        Self { tree: tree.clone(), sites: SiteMap::default(), runtime_name: runtime_name(tree) }
    }
}

fn runtime_name(tree: &Tree) -> String {
    format!("__{}", &Digest::of_tree(tree).to_string()[..32])
}

/// Marks the Rust files for which `is_wanted` holds. `None` if that leaves no site.
pub fn mark(tree: &Tree, detail: Detail, is_wanted: impl Fn(&str) -> bool + Sync) -> Option<Marked> {
    let runtime_name = runtime_name(tree);
    let (tree, sites) = on_own_thread(|| {
        let (mut tree, mut sites) = (tree.clone(), SiteMap::default());
        for (path, bytes) in tree.iter_mut().filter(|(path, _)| path.ends_with(".rs") && is_wanted(path)) {
            let Some((source, file)) = str::from_utf8(bytes).ok().and_then(|text| Some((text, parse(text)?))) else {
                continue;
            };
            let before = sites.count();
            let marked = visitor::mark_file(path, source, &file, &runtime_name, detail, &mut sites);
            if sites.count() <= MOST_SITES {
                *bytes = marked.into_bytes();
            } else {
                sites.truncate(before);
            }
        }
        (tree, sites)
    })?;
    (!sites.is_empty()).then_some(Marked { tree, sites, runtime_name })
}

/// For work that calls [`parse`]: it gets a deep stack, and the lexer forgets its sources afterwards.
pub fn on_own_thread<R: Send>(work: impl Fn() -> R + Sync) -> Option<R> {
    parallel::map(&[()], std::num::NonZeroUsize::MIN, |()| work()).pop()
}

pub fn parse(source: &str) -> Option<syn::File> {
    let tokens: TokenStream = source.parse().ok()?;
    let (mut waiting, mut count) = (vec![(tokens.clone(), 0)], 0);
    while let Some((stream, depth)) = waiting.pop() {
        for token in stream {
            match token {
                TokenTree::Group(_) if depth == DEEPEST_NESTING => return None,
                TokenTree::Group(group) => waiting.push((group.stream(), depth + 1)),
                // A long table nests nothing.
                TokenTree::Literal(_) => continue,
                TokenTree::Punct(mark) if mark.as_char() == ',' => continue,
                _ => {}
            }
            count += 1;
        }
    }
    (count <= MOST_TOKENS).then(|| syn::parse2(tokens).ok())?
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::sites::Kind;

    fn marked(source: &str, detail: Detail) -> Option<(String, SiteMap)> {
        let marked = mark(&Tree::from([("src/f.rs".to_owned(), source.into())]), detail, |_| true)?;
        let text = String::from_utf8(marked.tree["src/f.rs"].clone()).unwrap();
        Some((text.replace(&format!("{}::", marked.runtime_name), "").replace(&marked.runtime_name, "_"), marked.sites))
    }

    #[test]
    fn markers_are_inserted_and_no_line_moves() {
        let source = "// é\nfn f(v: &mut Vec<u8>, seen: BTreeSet<u8>) {\n    while g(v) {\n        \
                      if seen.contains(&1) { continue }\n        v.push(v.remove(0))\n    }\n}\n";
        let (text, sites) = marked(source, Detail::Calls).unwrap();
        insta::assert_snapshot!(text);
        let pointed = |name: &str| {
            let is_it = |kind: &Kind| matches!(kind, Kind::Call { name: own, .. } if own == name);
            let (_, site) = sites.iter().find(|(_, site)| is_it(&site.kind)).unwrap();
            (&source.lines().nth(site.line as usize - 1).unwrap()[site.columns.clone()], site.kind.clone())
        };
        assert_eq!(pointed("remove"), ("remove(0)", Kind::Call { name: "remove".into(), on: None }));
        assert_eq!(pointed("contains").1, Kind::Call { name: "contains".into(), on: Some("BTreeSet") });
        assert!(!marked(source, Detail::Statements).unwrap().0.contains(").1"));
    }

    /// Each `$` stands for another expression.
    const FORMS: [&str; 10] = [
        "g($, $)",
        "v.remove($)",
        "if a { $ } else if b { $ } else {\n$ }",
        "match a { 0 => $,\n_ => { $ } }",
        "{ let c = |x| $; c($) }",
        "v.iter().map(|x| $).sum()",
        "'l: loop { while g($) { continue 'l }\nbreak ($) }",
        "{ for i in g($) { $; } return $ }",
        "{ let Some(x) = g($) else { return }; /* é */ x }",
        "(vec![$; 2], $)",
    ];

    fn expression() -> impl Strategy<Value = String> {
        Just("1".to_owned()).prop_recursive(4, 30, 3, |inner| {
            (prop::sample::select(&FORMS[..]), prop::array::uniform3(inner))
                .prop_map(|(form, parts)| parts.iter().fold(form.to_owned(), |text, part| text.replacen('$', part, 1)))
        })
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(64))]

        #[test]
        fn any_function_keeps_its_syntax_and_its_lines(body in expression()) {
            let source = format!("fn f() {{\n{body}\n}}");
            let marked = mark(&Tree::from([("f.rs".to_owned(), source.clone().into())]), Detail::Calls, |_| true).unwrap();
            let text = str::from_utf8(&marked.tree["f.rs"]).unwrap();
            prop_assert!(syn::parse_file(text).is_ok(), "{text}");
            prop_assert_eq!(text.lines().count(), source.lines().count());
            for (before, after) in source.lines().zip(text.lines()) {
                let mut rest = after.chars();
                prop_assert!(before.chars().all(|c| rest.any(|other| other == c)), "{after}");
            }
        }
    }

    #[test]
    fn what_the_compiler_evaluates_is_left_alone() {
        let source = "const fn f() -> usize { g(1) } const N: usize = { f() }; static S: fn() = || { h() };
                      #[cfg(test)] mod tests { fn t() { f(); } }";
        assert!(marked(source, Detail::Calls).is_none());
        let (text, _) =
            marked("fn f() { let a: [u8; g()] = [const { h() }; g()]; k::<{ g() }>() }", Detail::Calls).unwrap();
        assert!(text.contains("[u8; g()] = [const { h() }; g()]") && text.contains("k::<{ g() }>()"), "{text}");
    }

    #[test]
    fn a_file_that_could_overflow_the_parser_is_not_marked() {
        let nested =
            |open: &str, close: &str, times| format!("fn f() {{ {}1{} }}", open.repeat(times), close.repeat(times));
        assert!(marked(&nested("(", ")", 200_000), Detail::Calls).is_none());
        assert!(marked(&nested("-", "", 200_000), Detail::Calls).is_none());
        assert!(marked(&nested("-", "", MOST_TOKENS - 9), Detail::Calls).is_some());
    }
}
