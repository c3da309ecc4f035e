//! Cutting out of a suite what does not compile against one student's code, so that the rest can run.
//!
//! A broken helper is never just removed, as the student could then supply one of that name. Its
//! body becomes a panic, or else everything that names it is cut out too.

use std::collections::{BTreeSet, VecDeque};
use std::ops::{Range, RangeInclusive};

use proc_macro2::TokenTree;
use syn::spanned::Spanned;

use super::listing::Test;
use crate::build::diagnostics::CompileError;
use crate::build::edits::Edits;
use crate::build::tokens::{self, is};
use crate::sys::files::Tree;

/// How the panic of a body that was cut out starts. The number of the error follows.
pub const UNBUILT: &str = "grader: cut out for error ";

/// A stretch of a file that can be cut out.
struct Piece {
    file: String,
    range: Range<usize>,
    lines: RangeInclusive<u32>,
    kind: Kind,
}

enum Kind {
    /// With the name that it defines, if others could mean something else by it once it is gone.
    Item(Option<String>),
    Body,
    /// One of the paths in the braces of a `use`.
    Branch,
    /// What it defines is not known, so it can go only if it makes tests.
    MacroCall,
}

/// Cuts out the piece around each error, and notes in `lost` the error that costs each test.
/// `first` is the number of the first error. False if some error lies in no such piece.
pub fn cut(tree: &mut Tree, errors: &[CompileError], first: usize, tests: &[Test], lost: &mut [Option<usize>]) -> bool {
    let text = |tree: &Tree, file: &str| String::from_utf8_lossy(&tree[file]).into_owned();
    let files: Vec<String> = tree.keys().filter(|path| path.ends_with(".rs")).cloned().collect();
    let pieces: Vec<Piece> = files.iter().flat_map(|file| pieces_of(file, &text(tree, file))).collect();
    let around = |file: &str, offset: usize| {
        let holding = (0..pieces.len()).filter(|&i| pieces[i].file == file && pieces[i].range.contains(&offset));
        holding.min_by_key(|&index| pieces[index].range.len())
    };
    let placed = errors.iter().zip(first..).map(|(error, number)| Some((around(error.file()?, error.offset)?, number)));
    let Some(mut waiting) = placed.collect::<Option<VecDeque<_>>>() else { return false };
    let (mut done, mut cuts) = (BTreeSet::new(), Vec::new());
    while let Some((index, number)) = waiting.pop_front() {
        if !done.insert(index) {
            continue;
        }
        let piece = &pieces[index];
        let is_inside = |test: &Test| test.location.file == piece.file && piece.lines.contains(&test.location.line);
        match &piece.kind {
            Kind::Body | Kind::Branch => {}
            Kind::MacroCall if !tests.iter().any(is_inside) => return false,
            Kind::Item(Some(name)) if !tests.iter().any(is_inside) => {
                for file in &files {
                    let users = mentions(&text(tree, file), name).into_iter().filter_map(|offset| around(file, offset));
                    waiting.extend(users.map(|user| (user, number)));
                }
            }
            _ => {
                for (_, cause) in tests.iter().zip(lost.iter_mut()).filter(|(test, _)| is_inside(test)) {
                    cause.get_or_insert(number);
                }
            }
        }
        cuts.push((piece, number));
    }
    for file in &files {
        let mut edits = Edits::default();
        for (piece, number) in cuts.iter().filter(|(piece, _)| piece.file == *file) {
            let stand_in = match piece.kind {
                Kind::Body => format!("{{ ::std::panic!(\"{UNBUILT}{number}\") }}"),
                Kind::Branch => "{}".to_owned(),
                Kind::Item(_) | Kind::MacroCall => String::new(),
            };
            edits.replace(piece.range.clone(), stand_in);
        }
        tree.insert(file.clone(), edits.apply(&text(tree, file)).into_bytes());
    }
    true
}

/// Where `name` stands, other than as a field or a method.
fn mentions(source: &str, name: &str) -> Vec<usize> {
    let mut offsets = Vec::new();
    tokens::walk(source, |level| {
        for (at, token) in level.tokens.iter().enumerate() {
            let is_member = matches!(&level.tokens[..at], [.., before, dot] if is(dot, ".") && !is(before, "."));
            // A format string can name a constant.
            let is_formatted =
                matches!(token, TokenTree::Literal(text) if text.to_string().contains(&format!("{{{name}")));
            offsets.extend((is(token, name) && !is_member || is_formatted).then(|| tokens::range(token).start));
        }
    });
    offsets
}

fn pieces_of(file: &str, source: &str) -> Vec<Piece> {
    let mut pieces = Pieces { file, source, found: Vec::new() };
    syn::parse_str::<syn::File>(source).iter().flat_map(|file| &file.items).for_each(|item| pieces.item(item));
    proc_macro2::extra::invalidate_current_thread_spans();
    pieces.found
}

struct Pieces<'a> {
    file: &'a str,
    source: &'a str,
    found: Vec<Piece>,
}

impl Pieces<'_> {
    fn add(&mut self, node: &impl Spanned, kind: Kind) {
        let span = node.span();
        let (range, lines) = (span.byte_range(), span.start().line as u32..=span.end().line as u32);
        // An error in a body that is gone already is one of its signature.
        if !matches!(kind, Kind::Body) || !self.source[range.clone()].contains(UNBUILT) {
            self.found.push(Piece { file: self.file.to_owned(), range, lines, kind });
        }
    }

    fn item(&mut self, item: &syn::Item) {
        use syn::Item;
        let name = match item {
            Item::Mod(module) => return module.content.iter().flat_map(|(_, items)| items).for_each(|i| self.item(i)),
            Item::Macro(call) if call.ident.is_none() => return self.add(item, Kind::MacroCall),
            Item::Use(import) => {
                self.branches(&import.tree);
                None
            }
            Item::Impl(block) => {
                for member in &block.items {
                    if let syn::ImplItem::Fn(method) = member {
                        self.add(&method.block, Kind::Body);
                    }
                }
                None
            }
            Item::Fn(function) => {
                self.add(&function.block, Kind::Body);
                Some(&function.sig.ident)
            }
            Item::Const(syn::ItemConst { ident, .. })
            | Item::Static(syn::ItemStatic { ident, .. })
            | Item::Struct(syn::ItemStruct { ident, .. })
            | Item::Enum(syn::ItemEnum { ident, .. })
            | Item::Trait(syn::ItemTrait { ident, .. })
            | Item::Type(syn::ItemType { ident, .. }) => Some(ident),
            _ => return,
        };
        self.add(item, Kind::Item(name.map(syn::Ident::to_string)));
    }

    fn branches(&mut self, tree: &syn::UseTree) {
        match tree {
            syn::UseTree::Path(path) => self.branches(&path.tree),
            syn::UseTree::Group(group) => {
                for branch in &group.items {
                    self.add(branch, Kind::Branch);
                    self.branches(branch);
                }
            }
            _ => {}
        }
    }
}
