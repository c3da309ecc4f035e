//! Parameters that are the course's own code: a closure, or an object of a trait in the template.

use super::{CourseType, Parameter, Passing};
use crate::course::value::Type;

#[derive(Clone, Debug)]
pub struct Supplied {
    pub name: String,
    /// Its place among all the parameters as they are written.
    pub position: usize,
    pub passing: Passing,
    /// Its whole type, such as `&mut dyn FnMut(u64) -> bool` or `F`.
    pub written: String,
    /// `None` for a closure.
    pub of_trait: Option<CourseType>,
    /// A closure has one, of its own name.
    pub methods: Vec<Method>,
}

#[derive(Clone, Debug)]
pub struct Method {
    pub name: String,
    /// What it takes `self` by.
    pub receiver: Passing,
    pub parameters: Vec<Parameter>,
    pub returns: Type,
    /// The spec's closure. It is empty until the spec is read, and for a method that keeps its default.
    pub code: String,
    pub has_default: bool,
}

impl Supplied {
    /// The methods that the spec gives code for.
    pub fn given(&self) -> impl Iterator<Item = &Method> {
        self.methods.iter().filter(|method| !method.code.is_empty())
    }

    /// Such as `is_bad` or `maze.is_open`.
    pub fn callee(&self, method: &Method) -> String {
        if self.of_trait.is_some() { format!("{}.{}", self.name, method.name) } else { self.name.clone() }
    }
}
