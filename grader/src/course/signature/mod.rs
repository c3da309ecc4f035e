//! The signature of a function that the grader calls.

mod leeway;
mod parse;

pub use leeway::Leeway;

use super::value::{Element, Integer, Type};

#[derive(Clone, Debug)]
pub struct Signature {
    pub name: String,
    pub generic: Option<Generic>,
    pub parameters: Vec<Parameter>,
    pub returns: Type,
    pub leeway: Leeway,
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
    /// The owned type: `Vec<T>` for `&[T]`.
    pub ty: Type,
    pub passing: Passing,
    /// Written as `[T]` or `str`, not as `Vec<T>` or `String`.
    pub slice: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passing {
    Owned,
    Shared,
    Mutable,
}

impl Passing {
    pub fn prefix(self) -> &'static str {
        match self {
            Self::Owned => "",
            Self::Shared => "&",
            Self::Mutable => "&mut ",
        }
    }
}

impl Signature {
    /// All the arguments, as a tuple.
    pub fn input(&self) -> Type {
        Type::Tuple(self.parameters.iter().map(|parameter| parameter.ty.clone()).collect())
    }

    /// What is compared: the result, then each `&mut` argument. Several make a tuple.
    pub fn answer(&self) -> Type {
        let returned = Some(&self.returns).filter(|ty| **ty != Type::Tuple(Vec::new()));
        let changed = self.parameters.iter().filter(|p| p.passing == Passing::Mutable).map(|p| &p.ty);
        let mut parts: Vec<Type> = returned.into_iter().chain(changed).cloned().collect();
        if parts.len() == 1 { parts.remove(0) } else { Type::Tuple(parts) }
    }

    pub fn element(&self) -> Option<Element> {
        self.generic.as_ref().map(|generic| generic.element)
    }

    /// That of a checker: the arguments, the expected answer and the student's.
    pub fn for_checker(&self, name: &str) -> Self {
        let mut parameters = self.parameters.clone();
        for parameter in parameters.iter_mut().filter(|p| p.passing == Passing::Mutable) {
            parameter.passing = Passing::Shared;
        }
        for name in ["expected_answer", "given_answer"] {
            parameters.push(Parameter { name: name.into(), ty: self.answer(), passing: Passing::Shared, slice: false });
        }
        Self { name: name.into(), generic: self.generic.clone(), parameters, returns: Type::Bool, leeway: Leeway::Wide }
    }

    /// That of a generator: from a size and a seed to the arguments, with `i64` for elements.
    pub fn for_generator(&self, name: &str) -> Self {
        let parameter = |name: &str, integer| Parameter {
            name: name.into(),
            ty: Type::Int(integer),
            passing: Passing::Owned,
            slice: false,
        };
        let returns = match &self.parameters[..] {
            [only] => only.ty.clone(),
            _ => self.input(),
        };
        Self {
            name: name.into(),
            generic: None,
            parameters: vec![parameter("n", Integer::USIZE), parameter("seed", Integer::U64)],
            returns: returns.with_element(&Type::Int(Integer::I64)),
            leeway: Leeway::Wide,
        }
    }
}

/// The signature in Rust, from `pub fn` to the return type.
impl std::fmt::Display for Signature {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let element = self.generic.as_ref().map_or("T", |generic| &generic.name);
        let parameters: Vec<String> = self
            .parameters
            .iter()
            .map(|parameter| {
                let ty = match &parameter.ty {
                    Type::List(item) if parameter.slice => format!("[{}]", item.rust(element)),
                    Type::Text if parameter.slice => "str".to_owned(),
                    ty => ty.rust(element),
                };
                format!("{}: {}{ty}", parameter.name, parameter.passing.prefix())
            })
            .collect();
        write!(f, "pub fn {}", self.name)?;
        match &self.generic {
            Some(generic) if generic.bounds.is_empty() => write!(f, "<{element}>")?,
            Some(generic) => write!(f, "<{element}: {}>", generic.bounds.join(" + "))?,
            None => {}
        }
        write!(f, "({})", parameters.join(", "))?;
        if self.returns != Type::Tuple(Vec::new()) {
            write!(f, " -> {}", self.returns.rust(element))?;
        }
        Ok(())
    }
}
