//! The signature of a function that the grader calls.

#[cfg(test)]
pub mod fixture;
mod leeway;
mod parameter;
mod parse;
pub mod structure;
mod supplied;
mod template;
mod written;

pub use leeway::Leeway;
pub use parameter::{CourseType, Generic, Parameter, Passing};
pub use supplied::{Method, Supplied};
pub use template::{RANDOM_MODULE, RESEED, Template, random_source};
pub use written::{one_line, with_room_for};

use std::sync::Arc;

use super::value::{Defined, Element, Home, Integer, Tag, Type, Value};

#[derive(Clone, Debug, Default)]
pub struct Signature {
    pub name: String,
    /// Those that it declares, such as `'a`.
    pub lifetimes: Vec<String>,
    pub generic: Option<Generic>,
    /// The type parameters of `supplied`, such as `F: Fn(u8) -> bool`.
    pub callable_generics: Vec<String>,
    /// The values of an input: those that are passed, then the secrets.
    pub parameters: Vec<Parameter>,
    pub supplied: Vec<Supplied>,
    pub returns: Type,
    pub leeway: Leeway,
    /// The course has a random source, to be seeded before each call.
    pub seeds_random: bool,
    /// Set for a data structure. `name` is then its type's, and `returns` the answers to a sequence of calls.
    pub structure: Option<Arc<structure::Structure>>,
}

impl Signature {
    /// All the arguments, as a tuple.
    pub fn input(&self) -> Type {
        Type::Tuple(self.parameters.iter().map(|parameter| parameter.ty.clone()).collect())
    }

    pub fn parameter_names(&self) -> Vec<&str> {
        self.parameters.iter().map(|parameter| parameter.name.as_str()).collect()
    }

    /// Each parameter's name, with its value in a tuple of `arguments`.
    pub fn named<'a>(&'a self, arguments: &'a Value) -> impl Iterator<Item = (&'a str, &'a Value)> {
        self.parameters.iter().map(|parameter| parameter.name.as_str()).zip(arguments.items())
    }

    /// What is compared: the result, then each `&mut` argument. Several make a tuple.
    pub fn answer(&self) -> Type {
        let returned = Some(&self.returns).filter(|ty| **ty != Type::Tuple(Vec::new()));
        let changed = self.parameters.iter().filter(|p| p.passing == Passing::Mutable).map(|p| &p.ty);
        let mut parts: Vec<Type> = returned.into_iter().chain(changed).map(Type::owned).collect();
        if parts.len() == 1 { parts.remove(0) } else { Type::Tuple(parts) }
    }

    pub fn element(&self) -> Option<Element> {
        self.generic.as_ref().map(|generic| generic.element)
    }

    /// Differs whenever the code that is generated from it does.
    pub fn identity(&self) -> String {
        let definitions = self.definitions();
        format!("{self:?} {:?} {:?}", self.course_types(), Vec::from_iter(definitions.iter().map(Defined::variants)))
    }

    /// What the type parameter is called. Without one, as in a generator, elements are integers.
    pub fn element_name(&self) -> &str {
        self.generic.as_ref().map_or(Integer::I64.name, |generic| &generic.name)
    }

    /// The structs and enums that its values can hold.
    pub fn definitions(&self) -> Vec<Defined> {
        let methods = self.supplied.iter().flat_map(|supplied| &supplied.methods);
        let in_calls = methods.flat_map(|method| method.parameters.iter().map(|p| &p.ty).chain([&method.returns]));
        let in_calls = in_calls.chain(self.methods().iter().flat_map(|method| &method.parameters).map(|p| &p.ty));
        Type::Tuple([self.input(), self.returns.clone()].into_iter().chain(in_calls.cloned()).collect())
            .definitions()
            .filter(|defined| defined.home != Home::Calls)
            .cloned()
            .collect()
    }

    /// The structs, enums and traits of the template that it uses.
    pub fn course_types(&self) -> Vec<CourseType> {
        let mut found: Vec<CourseType> = Vec::new();
        for of_trait in self.supplied.iter().filter_map(|supplied| supplied.of_trait.as_ref()) {
            found.extend(found.iter().all(|known| known.name != of_trait.name).then(|| of_trait.clone()));
        }
        for defined in self.definitions() {
            if let Home::Course { module, source } = &defined.home
                && found.iter().all(|known| known.name != defined.name)
            {
                found.push(CourseType { name: defined.name.clone(), module: module.clone(), source: source.clone() });
            }
        }
        found
    }

    /// The constructors that an expression about this function can use.
    pub fn tags(&self) -> Vec<Arc<Tag>> {
        self.definitions().iter().flat_map(|defined| defined.variants()).map(|variant| variant.tag.clone()).collect()
    }

    /// That of a test on the arguments, which changes none of them.
    pub fn for_condition(&self, name: &str) -> Self {
        let mut parameters = self.parameters.clone();
        for parameter in &mut parameters {
            parameter.passing = match parameter.passing {
                Passing::Shared | Passing::Mutable => Passing::Shared,
                Passing::Owned | Passing::Secret => Passing::Owned,
            };
        }
        let (lifetimes, generic) = (self.lifetimes.clone(), self.generic.clone());
        Self { name: name.into(), lifetimes, generic, parameters, returns: Type::Bool, ..Self::default() }
    }

    /// The structure's type as the spec has it, such as `Heap<T: Ord>`.
    pub fn type_header(&self) -> String {
        self.generic.as_ref().map_or(self.name.clone(), |generic| format!("{}<{generic}>", self.name))
    }

    /// Those of a structure; none for a function.
    pub fn methods(&self) -> &[structure::Method] {
        self.structure.as_ref().map_or(&[], |structure| &structure.methods)
    }

    /// Something for each parameter that is written, in their order. `value` also gets its index in the input.
    pub fn in_order<T>(&self, value: impl Fn(usize, &Parameter) -> T, code: impl Fn(usize, &Supplied) -> T) -> Vec<T> {
        let passed = self.parameters.iter().enumerate().filter(|(_, parameter)| parameter.passing != Passing::Secret);
        let mut all: Vec<T> = passed.map(|(index, parameter)| value(index, parameter)).collect();
        self.supplied
            .iter()
            .enumerate()
            .for_each(|(index, supplied)| all.insert(supplied.position, code(index, supplied)));
        all
    }

    /// That of a checker: the arguments, the expected answer and the student's.
    pub fn for_checker(&self, name: &str) -> Self {
        let mut checker = self.for_condition(name);
        let answer = |name| Parameter::new(name, self.answer(), Passing::Shared);
        checker.parameters.extend(["expected_answer", "given_answer"].map(answer));
        checker
    }

    /// That of a generator: from a size and a seed to the arguments, with `i64` for elements.
    pub fn for_generator(&self, name: &str) -> Self {
        let parameter = |name: &str, integer| Parameter::new(name, Type::Int(integer), Passing::Owned);
        let returns = match &self.parameters[..] {
            [only] => only.ty.clone(),
            _ => self.input(),
        };
        Self {
            name: name.into(),
            parameters: vec![parameter("n", Integer::USIZE), parameter("seed", Integer::U64)],
            returns: returns.owned().with_element(&Type::Int(Integer::I64)),
            ..Self::default()
        }
    }
}

/// The signature in Rust, from `pub fn` to the return type.
impl std::fmt::Display for Signature {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let element = self.element_name();
        let parameters = self.in_order(
            |_, parameter| format!("{}: {}", parameter.name, parameter.rust(element)),
            |_, supplied| format!("{}: {}", supplied.name, supplied.written),
        );
        let generics =
            [&self.lifetimes, &Vec::from_iter(self.generic.as_ref().map(Generic::to_string)), &self.callable_generics];
        let generics = generics.map(Vec::as_slice).concat();
        write!(f, "pub fn {}", self.name)?;
        if !generics.is_empty() {
            write!(f, "<{}>", generics.join(", "))?;
        }
        write!(f, "({})", parameters.join(", "))?;
        if self.returns != Type::Tuple(Vec::new()) {
            write!(f, " -> {}", self.returns.rust(element))?;
        }
        Ok(())
    }
}
