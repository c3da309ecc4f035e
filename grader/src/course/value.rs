//! The values that exercises take and return, and their types.

use std::fmt;

use crate::protocol::MODULUS;

#[derive(Clone, Debug, PartialEq, PartialOrd)]
pub enum Value {
    /// Any integer or element. A `u128` past `i128::MAX` is kept as its bit pattern.
    Int(i128),
    /// Arises only inside an expression.
    Real(f64),
    Bool(bool),
    Text(String),
    /// A vector, a slice or a tuple.
    List(Vec<Value>),
    Option(Option<Box<Value>>),
    /// An ordered element, with its place in the input.
    Placed(i64, u32),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Int(Integer),
    Bool,
    Char,
    Text,
    Element(Element),
    List(Box<Type>),
    Option(Box<Type>),
    Tuple(Vec<Type>),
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

    fn holds(self, number: i128) -> bool {
        match (self.signed, self.bits) {
            (true, bits) => matches!(number >> (bits - 1), 0 | -1),
            (false, 128) => number >= 0,
            (false, bits) => number >> bits == 0,
        }
    }
}

impl Type {
    /// The type in Rust, with `element` for the type parameter.
    pub fn rust(&self, element: &str) -> String {
        match self {
            Self::Int(integer) => integer.name.to_owned(),
            Self::Bool => "bool".to_owned(),
            Self::Char => "char".to_owned(),
            Self::Text => "String".to_owned(),
            Self::Element(_) => element.to_owned(),
            Self::List(item) => format!("Vec<{}>", item.rust(element)),
            Self::Option(inner) => format!("Option<{}>", inner.rust(element)),
            Self::Tuple(parts) if parts.len() == 1 => format!("({},)", parts[0].rust(element)),
            Self::Tuple(parts) => {
                format!("({})", parts.iter().map(|part| part.rust(element)).collect::<Vec<_>>().join(", "))
            }
        }
    }

    /// The same type with another in place of the type parameter.
    pub fn with_element(&self, other: &Self) -> Self {
        match self {
            Self::Element(_) => other.clone(),
            Self::List(item) => Self::List(Box::new(item.with_element(other))),
            Self::Option(inner) => Self::Option(Box::new(inner.with_element(other))),
            Self::Tuple(parts) => Self::Tuple(parts.iter().map(|part| part.with_element(other)).collect()),
            plain => plain.clone(),
        }
    }

    /// The type of the item at `index` of a list, a tuple or an option.
    pub fn child(&self, index: usize) -> &Self {
        match self {
            Self::List(inner) | Self::Option(inner) => inner,
            Self::Tuple(parts) => parts.get(index).unwrap_or(self),
            _ => self,
        }
    }

    /// Says why `value` is not of this type, if it is not.
    pub fn check(&self, value: &Value) -> Result<(), String> {
        let fits = match (self, value) {
            (Self::Int(integer), Value::Int(number)) => integer.holds(*number),
            (Self::Element(Element::Number), Value::Int(number)) => number.unsigned_abs() <= u128::from(MODULUS / 2),
            (Self::Element(_), Value::Int(number)) => Integer::I64.holds(*number),
            (Self::Bool, Value::Bool(_)) | (Self::Text, Value::Text(_)) | (Self::Option(_), Value::Option(None)) => {
                true
            }
            (Self::Char, Value::Text(text)) => text.chars().count() == 1,
            (Self::Option(inner), Value::Option(Some(value))) => return inner.check(value),
            (Self::List(item), Value::List(items)) => return items.iter().try_for_each(|value| item.check(value)),
            (Self::Tuple(parts), Value::List(items)) if parts.len() == items.len() => {
                return parts.iter().zip(items).try_for_each(|(part, value)| part.check(value));
            }
            _ => false,
        };
        if fits { Ok(()) } else { Err(format!("{value} is not a `{}`", self.rust("T"))) }
    }
}

impl Value {
    /// The items of a list or tuple; none for anything else.
    pub fn items(&self) -> &[Self] {
        match self {
            Self::List(items) => items,
            _ => &[],
        }
    }

    pub fn forget_place(&mut self) {
        if let Self::Placed(number, _) = *self {
            *self = Self::Int(number.into());
        }
    }

    /// Calls `visit` on each element of the type parameter, in order.
    pub fn for_each_element(&mut self, ty: &Type, visit: &mut impl FnMut(&mut Self)) {
        match (ty, self) {
            (Type::Element(_), element) => visit(element),
            (_, Self::List(items)) => {
                items.iter_mut().enumerate().for_each(|(index, item)| item.for_each_element(ty.child(index), visit));
            }
            (_, Self::Option(Some(inner))) => inner.for_each_element(ty.child(0), visit),
            _ => {}
        }
    }
}

/// A few words for an error in a spec. Reports show values with `judge::display`.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Int(number) => write!(f, "{number}"),
            Self::Real(number) => write!(f, "the decimal number {number:?}"),
            Self::Bool(flag) => write!(f, "{flag}"),
            Self::Text(text) => write!(f, "the text {text:?}"),
            Self::List(items) => write!(f, "a list of {}", items.len()),
            Self::Option(_) => write!(f, "an option"),
            Self::Placed(number, _) => write!(f, "{number}"),
        }
    }
}
