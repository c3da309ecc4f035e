//! The types of values.

use std::ops::Deref;
use std::sync::{Arc, OnceLock};

use super::{Element, Float, Integer, Tag};

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Int(Integer),
    Float(Float),
    Bool,
    Char,
    Text,
    Element(Element),
    List(Box<Type>),
    Option(Box<Type>),
    Tuple(Vec<Type>),
    /// A struct or an enum, `Result` among them.
    Defined(Defined),
    /// Another Rust type for the same values. [`Type::bare`] sees through it.
    Held(Holder, Box<Type>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Holder {
    Box,
    /// `lifetime` is empty, or such as `'a `. With `slice`, it is `&[T]` or `&str`.
    Reference {
        lifetime: String,
        slice: bool,
    },
    /// This and the rest hold a list.
    Deque,
    Array(usize),
    Set {
        hashed: bool,
    },
    /// Its list is of pairs.
    Map {
        hashed: bool,
    },
}

/// `()`
impl Default for Type {
    fn default() -> Self {
        Self::Tuple(Vec::new())
    }
}

impl Type {
    /// The type of the values, whatever holds them.
    pub fn bare(&self) -> &Self {
        match self {
            Self::Held(_, inner) => inner.bare(),
            bare => bare,
        }
    }

    /// The collection that it is, behind any box or reference.
    pub fn collection(&self) -> Option<&Holder> {
        match self {
            Self::Held(Holder::Box | Holder::Reference { .. }, inner) => inner.collection(),
            Self::Held(holder, _) => Some(holder),
            _ => None,
        }
    }

    /// Whether it is a set or a map.
    pub fn is_unordered(&self) -> bool {
        matches!(self.collection(), Some(Holder::Set { .. } | Holder::Map { .. }))
    }

    /// The type of the item at `index` of a list, a tuple or an option.
    pub fn child(&self, index: usize) -> &Self {
        match self.bare() {
            Self::List(inner) | Self::Option(inner) => inner,
            Self::Tuple(parts) => parts.get(index).unwrap_or(self),
            _ => self,
        }
    }

    /// The types of the fields of one of its variants.
    pub fn fields(&self, tag: &Tag) -> &[Self] {
        match self.bare() {
            Self::Defined(defined) => &defined.variants()[tag.index].fields,
            _ => &[],
        }
    }

    /// The types that are written inside it.
    pub(super) fn inner(&self) -> &[Self] {
        match self {
            Self::List(inner) | Self::Option(inner) | Self::Held(_, inner) => std::slice::from_ref(inner),
            Self::Tuple(parts) => parts,
            Self::Defined(defined) => &defined.arguments,
            _ => &[],
        }
    }

    /// Itself, and every type that its values can hold. Each definition is opened once.
    pub fn reach(&self) -> Vec<&Self> {
        let (mut found, mut waiting) = (Vec::new(), vec![self]);
        while let Some(ty) = waiting.pop() {
            match ty {
                Self::Defined(_) if found.contains(&ty) => continue,
                Self::Defined(defined) => waiting.extend(defined.variants().iter().flat_map(|v| &v.fields).rev()),
                _ => waiting.extend(ty.inner().iter().rev()),
            }
            found.push(ty);
        }
        found
    }

    pub fn holds(&self, test: impl Fn(&Self) -> bool) -> bool {
        self.reach().into_iter().any(test)
    }

    /// The structs and enums within its reach.
    pub fn definitions(&self) -> impl Iterator<Item = &Defined> {
        self.reach().into_iter().filter_map(|ty| if let Self::Defined(defined) = ty { Some(defined) } else { None })
    }

    pub fn is_float(&self) -> bool {
        matches!(self, Self::Float(_))
    }

    pub fn is_reference(&self) -> bool {
        matches!(self, Self::Held(Holder::Reference { .. }, _))
    }
}

/// A struct or an enum, with its type arguments filled in. A recursive one holds itself, and is never freed.
#[derive(Clone)]
pub struct Defined(Arc<Definition>);

pub struct Definition {
    pub name: String,
    pub arguments: Vec<Type>,
    pub home: Home,
    /// Tells the recursive types of one signature apart on the wire. `None` if it is not recursive.
    pub kind: Option<usize>,
    /// A struct has one.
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
