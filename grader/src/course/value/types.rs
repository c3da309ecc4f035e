//! The types of values.

use super::{Defined, Home, Tag, Value};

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Float {
    F32,
    F64,
}

/// What a generic exercise is instantiated with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Element {
    /// For `Ring` and `Field`.
    Number,
    /// For `Ord` and its kin.
    Key,
    /// A [`Element::Key`] in an answer that must be stable.
    PlacedKey,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Integer {
    pub name: &'static str,
    pub signed: bool,
    pub bits: u32,
}

impl Integer {
    pub const U64: Self = Self { name: "u64", signed: false, bits: 64 };
    pub const I64: Self = Self { name: "i64", signed: true, bits: 64 };
    pub const USIZE: Self = Self { name: "usize", signed: false, bits: 64 };

    pub fn named(name: &str) -> Option<Self> {
        const NAMES: [&str; 12] =
            ["u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];
        let name = NAMES.into_iter().find(|known| *known == name)?;
        Some(Self { name, signed: name.starts_with('i'), bits: name[1..].parse().unwrap_or(64) })
    }

    pub(super) fn holds(self, number: i128) -> bool {
        match (self.signed, self.bits) {
            (true, bits) => matches!(number >> (bits - 1), 0 | -1),
            (false, 128) => number >= 0,
            (false, bits) => number >> bits == 0,
        }
    }
}

/// `()`
impl Default for Type {
    fn default() -> Self {
        Self::Tuple(Vec::new())
    }
}

impl Type {
    /// The type in Rust, with `element` for the type parameter.
    pub fn rust(&self, element: &str) -> String {
        let all = |types: &[Self]| types.iter().map(|ty| ty.rust(element)).collect::<Vec<_>>().join(", ");
        let kind = |hashed: &bool| if *hashed { "Hash" } else { "BTree" };
        match self {
            Self::Int(integer) => integer.name.to_owned(),
            Self::Float(Float::F32) => "f32".to_owned(),
            Self::Float(Float::F64) => "f64".to_owned(),
            Self::Bool => "bool".to_owned(),
            Self::Char => "char".to_owned(),
            Self::Text => "String".to_owned(),
            Self::Element(_) => element.to_owned(),
            Self::List(item) => format!("Vec<{}>", item.rust(element)),
            Self::Option(inner) => format!("Option<{}>", inner.rust(element)),
            Self::Tuple(parts) if parts.len() == 1 => format!("({},)", all(parts)),
            Self::Tuple(parts) => format!("({})", all(parts)),
            Self::Defined(defined) if defined.arguments.is_empty() => defined.name.clone(),
            Self::Defined(defined) => format!("{}<{}>", defined.name, all(&defined.arguments)),
            Self::Held(holder, inner) => match (holder, inner.child(0)) {
                (Holder::Box, _) => format!("Box<{}>", inner.rust(element)),
                (Holder::Reference { lifetime, slice }, _) => format!("&{lifetime}{}", inner.pointee(*slice, element)),
                (Holder::Deque, item) => format!("VecDeque<{}>", item.rust(element)),
                (Holder::Array(length), item) => format!("[{}; {length}]", item.rust(element)),
                (Holder::Set { hashed }, item) => format!("{}Set<{}>", kind(hashed), item.rust(element)),
                (Holder::Map { hashed }, pair) => format!("{}Map<{}>", kind(hashed), all(pair.inner())),
            },
        }
    }

    /// As it is written after a `&`.
    pub fn pointee(&self, slice: bool, element: &str) -> String {
        match self {
            Self::List(item) if slice => format!("[{}]", item.rust(element)),
            Self::Text if slice => "str".to_owned(),
            ty => ty.rust(element),
        }
    }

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

    /// The type of `value.parts()[index]`, for a `value` of this type.
    pub fn part(&self, value: &Value, index: usize) -> &Self {
        match value {
            Value::Node(node) => &self.fields(&node.tag)[index],
            _ => self.child(index),
        }
    }

    /// The types that are written inside it.
    fn inner(&self) -> &[Self] {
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

    /// The same type with `change` made to each type in it, outside the course's definitions.
    fn rebuilt(&self, change: &impl Fn(Self) -> Self) -> Self {
        let boxed = |inner: &Self| Box::new(inner.rebuilt(change));
        change(match self {
            Self::List(item) => Self::List(boxed(item)),
            Self::Option(inner) => Self::Option(boxed(inner)),
            Self::Held(holder, inner) => Self::Held(holder.clone(), boxed(inner)),
            Self::Tuple(parts) => Self::Tuple(parts.iter().map(|part| part.rebuilt(change)).collect()),
            Self::Defined(result) if result.home == Home::Std && result.arguments.len() == 2 => {
                Self::result(result.arguments[0].rebuilt(change), result.arguments[1].rebuilt(change))
            }
            plain => plain.clone(),
        })
    }

    /// The same type with another in place of the type parameter.
    pub fn with_element(&self, other: &Self) -> Self {
        self.rebuilt(&|ty| if let Self::Element(_) = ty { other.clone() } else { ty })
    }

    /// The same type without its references: `Vec<String>` for `&[&str]`.
    pub fn owned(&self) -> Self {
        self.rebuilt(&|ty| if let Self::Held(Holder::Reference { .. }, inner) = ty { *inner } else { ty })
    }

    /// The same type with its lifetimes left to the compiler.
    pub fn elided(&self) -> Self {
        self.rebuilt(&|mut ty| {
            if let Self::Held(Holder::Reference { lifetime, .. }, _) = &mut ty {
                lifetime.clear();
            }
            ty
        })
    }

    pub fn is_float(&self) -> bool {
        matches!(self, Self::Float(_))
    }

    pub fn is_reference(&self) -> bool {
        matches!(self, Self::Held(Holder::Reference { .. }, _))
    }
}
