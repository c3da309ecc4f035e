//! What a signature is made of.

use crate::course::value::{Element, Type};

/// A definition of the template, which a solution must keep.
#[derive(Clone, Debug)]
pub struct CourseType {
    pub name: String,
    pub module: String,
    /// On one line.
    pub source: String,
}

#[derive(Clone, Debug)]
pub struct Generic {
    pub name: String,
    pub bounds: Vec<String>,
    pub element: Element,
}

#[derive(Clone, Debug)]
pub struct Parameter {
    pub name: String,
    /// Without the outer reference: `Vec<T>` for `&[T]`.
    pub ty: Type,
    pub passing: Passing,
    /// Written as `[T]` or `str`, not as `Vec<T>` or `String`.
    pub slice: bool,
    /// That of its reference: empty, or such as `'a `.
    pub lifetime: String,
}

impl Parameter {
    pub fn new(name: impl Into<String>, ty: Type, passing: Passing) -> Self {
        Self { name: name.into(), ty, passing, slice: false, lifetime: String::new() }
    }

    /// Its whole type in Rust.
    pub fn rust(&self, element: &str) -> String {
        let reference = self.passing.prefix().replacen('&', &format!("&{}", self.lifetime), 1);
        reference + &self.ty.pointee(self.slice, element)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passing {
    Owned,
    Shared,
    Mutable,
    /// It is not passed. Only the supplied code sees it.
    Secret,
}

impl Passing {
    pub fn prefix(self) -> &'static str {
        match self {
            Self::Owned | Self::Secret => "",
            Self::Shared => "&",
            Self::Mutable => "&mut ",
        }
    }
}

/// As it stands between `<` and `>`.
impl std::fmt::Display for Generic {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}{}{}", self.name, if self.bounds.is_empty() { "" } else { ": " }, self.bounds.join(" + "))
    }
}
