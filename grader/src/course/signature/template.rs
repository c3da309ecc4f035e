//! The types that a course defines in its template.

use std::cell::OnceCell;
use std::collections::BTreeSet;

use super::written::written;
use crate::sys::files::Tree;
use crate::sys::text;

/// A module of this name, with this function, is the course's source of random numbers.
pub const RANDOM_MODULE: &str = "random";
pub const RESEED: &str = "pub fn reseed(seed: u64)";

/// Reads the template only once a signature names a type that is not built in.
pub struct Template<'a> {
    files: &'a Tree,
    /// The exercise's module, whose definitions come first.
    own: &'a str,
    items: OnceCell<Vec<Item>>,
}

pub struct Item {
    pub module: String,
    pub name: String,
    pub syntax: syn::Item,
}

impl<'a> Template<'a> {
    pub fn new(files: &'a Tree, own: &'a str) -> Self {
        Self { files, own, items: OnceCell::new() }
    }

    /// Whether it has the module of random numbers, and not just a file of that name.
    pub fn has_random_source(&self) -> bool {
        random_source(self.files).is_some()
    }

    fn items(&self) -> &[Item] {
        self.items.get_or_init(|| {
            let modules = self.files.iter().filter_map(|(path, bytes)| {
                let name = path.strip_prefix("src/")?.strip_suffix(".rs")?;
                let name = name.strip_suffix("/mod").unwrap_or(name);
                let is_module = !name.contains('/') && !["lib", "main"].contains(&name);
                Some((name, syn::parse_file(&text::decode_lines(bytes)).ok()?)).filter(|_| is_module)
            });
            let item = |module: &str, syntax: syn::Item| {
                let name = match &syntax {
                    syn::Item::Struct(item) => &item.ident,
                    syn::Item::Enum(item) => &item.ident,
                    syn::Item::Type(item) => &item.ident,
                    syn::Item::Trait(item) => &item.ident,
                    _ => return None,
                };
                Some(Item { module: module.to_owned(), name: name.to_string(), syntax })
            };
            modules
                .flat_map(|(name, file)| file.items.into_iter().filter_map(move |syntax| item(name, syntax)))
                .collect()
        })
    }

    /// What `name` means in the module `from`, or in the exercise's own.
    pub fn find(&self, name: &str, from: Option<&str>) -> Result<Option<&Item>, String> {
        let named: Vec<&Item> = self.items().iter().filter(|item| item.name == name).collect();
        match (named.iter().find(|item| item.module == from.unwrap_or(self.own)), &named[..]) {
            (Some(item), _) | (None, [item]) => Ok(Some(item)),
            (None, []) => Ok(None),
            (None, [one, other, ..]) => Err(format!(
                "the template defines `{name}` in both src/{}.rs and src/{}.rs: rename one",
                one.module, other.module
            )),
        }
    }

    /// Whether a value of this type can hold another.
    pub fn is_recursive(&self, start: &Item) -> bool {
        let (mut seen, mut waiting) = (BTreeSet::new(), vec![start]);
        while let Some(item) = waiting.pop() {
            for word in item.field_types().iter().flat_map(|ty| ty.split(|c: char| !c.is_alphanumeric() && c != '_')) {
                let next = if word == "Self" { Some(item) } else { self.find(word, Some(&item.module)).ok().flatten() };
                waiting.extend(next.filter(|next| seen.insert(&next.name)));
            }
        }
        seen.contains(&start.name)
    }
}

impl Item {
    fn field_types(&self) -> Vec<String> {
        let of = |fields: &syn::Fields| fields.iter().map(|field| written(&field.ty)).collect::<Vec<_>>();
        match &self.syntax {
            syn::Item::Struct(item) => of(&item.fields),
            syn::Item::Enum(item) => item.variants.iter().flat_map(|variant| of(&variant.fields)).collect(),
            syn::Item::Type(item) => vec![written(&item.ty)],
            _ => Vec::new(),
        }
    }
}

/// The path and the text of a template's random source.
pub fn random_source(template: &Tree) -> Option<(String, String)> {
    let path = format!("src/{RANDOM_MODULE}.rs");
    Some(text::decode_lines(template.get(&path)?)).filter(|text| text.contains(RESEED)).map(|text| (path, text))
}
