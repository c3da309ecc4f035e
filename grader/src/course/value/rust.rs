//! A type as Rust writes it.

use std::fmt;

use super::{Defined, Float, Holder, Type};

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
}

impl fmt::Debug for Defined {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Type::Defined(self.clone()).rust("T"))
    }
}
