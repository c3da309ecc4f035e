//! A type and its methods. It is graded as one function from a sequence of calls to their answers.

use super::{Parameter, Passing};
use crate::course::value::Type;

#[derive(Debug)]
pub struct Structure {
    /// The first is a constructor.
    pub methods: Vec<Method>,
}

#[derive(Debug)]
pub struct Method {
    pub name: String,
    /// How it takes `self`. `None` for a constructor.
    pub receiver: Option<Passing>,
    pub lifetimes: Vec<String>,
    /// Those that are values.
    pub parameters: Vec<Parameter>,
    /// A parameter of the structure's own type: its place among the others, and how it is passed.
    pub other: Option<(usize, Passing)>,
    /// `()` for a constructor, and a `Vec` for an iterator.
    pub returns: Type,
    pub is_iterator: bool,
    /// The items of its answer may come in any order.
    pub is_unordered: bool,
    /// As the spec has it, from `pub fn` on.
    pub written: String,
}

impl Method {
    /// What goes between the brackets of a call, given its values and its other object.
    pub fn in_order(&self, values: impl Iterator<Item = String>, other: impl Fn(Passing) -> String) -> Vec<String> {
        let mut all: Vec<String> = values.collect();
        if let Some((position, passing)) = self.other {
            all.insert(position, other(passing));
        }
        all
    }
}
