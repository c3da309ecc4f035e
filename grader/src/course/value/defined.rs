//! Structs and enums, and their values. A struct is an enum with one variant.

use std::fmt;
use std::ops::Deref;
use std::sync::{Arc, OnceLock};

use super::{Type, Value, deeper};

/// A definition with its type arguments filled in. A recursive one holds itself, and is never freed.
#[derive(Clone)]
pub struct Defined(Arc<Definition>);

pub struct Definition {
    pub name: String,
    pub arguments: Vec<Type>,
    pub home: Home,
    /// Tells the recursive types of one signature apart on the wire. `None` if it is not recursive.
    pub kind: Option<usize>,
    variants: OnceLock<Vec<Variant>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Home {
    /// `Result` or `Ordering`.
    Std,
    /// A module of the template, and the definition as it stands there, on one line.
    Course { module: String, source: String },
    /// The answers of a structure's methods. No Rust code names it.
    Calls,
}

#[derive(Debug)]
pub struct Variant {
    pub tag: Arc<Tag>,
    pub fields: Vec<Type>,
}

/// What a value knows of its variant. An expression makes it without knowing any type arguments.
#[derive(Debug)]
pub struct Tag {
    /// The name of the type.
    pub owner: String,
    /// Its place among the variants.
    pub index: usize,
    /// `None` for a struct.
    pub variant: Option<String>,
    /// The names of the fields, which are numbers for `Variant(a, b)`.
    pub fields: Vec<String>,
    pub brackets: Option<(&'static str, &'static str)>,
    pub is_recursive: bool,
}

#[derive(Clone, Debug)]
pub struct Node {
    pub tag: Arc<Tag>,
    pub fields: Vec<Value>,
}

impl Drop for Node {
    fn drop(&mut self) {
        deeper(|| self.fields.clear());
    }
}

impl Tag {
    pub const ROUND: (&'static str, &'static str) = ("(", ")");
    pub const CURLY: (&'static str, &'static str) = (" { ", " }");

    /// Such as `Expr::Add`, `Point` or `Ok`.
    pub fn path(&self) -> String {
        match &self.variant {
            Some(variant) if self.owner == "Result" => variant.clone(),
            Some(variant) => format!("{}::{variant}", self.owner),
            None => self.owner.clone(),
        }
    }

    /// The value in Rust, given that of each field.
    pub fn rust(&self, fields: impl IntoIterator<Item = String>) -> String {
        let label = |(name, field)| if self.brackets == Some(Self::CURLY) { format!("{name}: {field}") } else { field };
        let (open, close) = self.brackets.unwrap_or_default();
        let fields: Vec<String> = self.fields.iter().zip(fields).map(label).collect();
        format!("{}{open}{}{close}", self.path(), fields.join(", "))
    }
}

impl Defined {
    /// Its variants follow with [`Defined::complete`], so that their fields can name it.
    pub fn new(name: String, arguments: Vec<Type>, home: Home, kind: Option<usize>) -> Self {
        Self(Arc::new(Definition { name, arguments, home, kind, variants: OnceLock::new() }))
    }

    pub fn complete(&self, variants: Vec<Variant>) {
        self.variants.get_or_init(|| variants);
    }

    pub fn variants(&self) -> &[Variant] {
        self.variants.get().map_or(&[], Vec::as_slice)
    }
}

impl Type {
    pub fn result(ok: Self, error: Self) -> Self {
        Self::of_std("Result", vec![ok, error], &["Ok", "Err"])
    }

    pub fn ordering() -> Self {
        Self::of_std("Ordering", Vec::new(), &["Less", "Equal", "Greater"])
    }

    /// An enum whose variants each hold one of its `arguments`, if it has any.
    fn of_std(name: &str, arguments: Vec<Self>, variants: &[&str]) -> Self {
        let defined = Defined::new(name.to_owned(), arguments, Home::Std, None);
        let variant = |(index, variant): (usize, &&str)| {
            let field = defined.arguments.get(index);
            let tag = Tag {
                owner: name.to_owned(),
                index,
                variant: Some((*variant).to_owned()),
                fields: Vec::from_iter(field.map(|_| "0".to_owned())),
                brackets: field.map(|_| Tag::ROUND),
                is_recursive: false,
            };
            Variant { tag: Arc::new(tag), fields: Vec::from_iter(field.cloned()) }
        };
        defined.complete(variants.iter().enumerate().map(variant).collect());
        Self::Defined(defined)
    }
}

impl Deref for Defined {
    type Target = Definition;

    fn deref(&self) -> &Definition {
        &self.0
    }
}

impl PartialEq for Defined {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.arguments == other.arguments
    }
}

impl fmt::Debug for Defined {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Type::Defined(self.clone()).rust("T"))
    }
}
