//! What a spec says of each method, beyond its signature.

use std::sync::Arc;

use super::cost::{CallBound, Methods};
use crate::course::signature::structure::{Method, Structure};
use crate::course::spec::{Formula, Helper, Place};
use crate::course::value::Value;
use crate::error::Result;
use crate::sys::text::did_you_mean;

#[derive(Debug)]
pub struct Rules {
    pub structure: Arc<Structure>,
    pub state: Vec<StateVariable>,
    /// In the order of the structure's.
    pub methods: Vec<MethodRules>,
    /// The most bytes that an object may retain, from its state.
    pub live_budget: Option<Formula>,
}

/// Something that the spec keeps track of for each object, so that conditions can read it.
#[derive(Debug)]
pub struct StateVariable {
    pub name: String,
    /// What a method that takes another object calls that one's.
    pub of_other: String,
    pub first: Value,
}

#[derive(Debug)]
pub struct MethodRules {
    /// One for each parameter.
    pub input: Vec<Formula>,
    pub bound: Option<CallBound>,
    pub requires: Vec<Formula>,
    pub panics: Option<Formula>,
    /// The index of a variable, and its new value.
    pub then: Vec<(usize, Formula)>,
    pub checker: Option<Helper>,
    pub checker_sees: Option<usize>,
    pub place: Place,
}

impl Rules {
    pub fn find(&self, name: &str, place: &Place) -> Result<usize> {
        let names = self.structure.methods.iter().map(|method| method.name.as_str());
        (names.clone().position(|known| known.eq_ignore_ascii_case(name.trim())))
            .ok_or_else(|| place.error_then(format!("there is no method `{name}`"), did_you_mean(name, names)))
    }

    /// Each in backticks.
    pub fn names(&self, methods: Methods) -> impl Iterator<Item = String> {
        methods.iter().map(|index| format!("`{}`", self.structure.methods[index].name))
    }

    /// A list would be copied on every call, which takes too long for a workload.
    pub fn has_list_in_state(&self) -> bool {
        self.state.iter().any(|variable| matches!(variable.first, Value::List(_) | Value::Text(_)))
    }

    /// What the expressions of a method can read besides its arguments.
    pub fn context(&self, method: &Method) -> Vec<&str> {
        let constructors = self.structure.methods.iter().filter(|it| it.receiver.is_none());
        let is_shared = |name: &&str| constructors.clone().all(|it| it.parameters.iter().any(|own| own.name == *name));
        let of_first = self.structure.methods[0].parameters.iter().map(|parameter| parameter.name.as_str());
        let made_with = of_first.filter(|name| method.receiver.is_some() && is_shared(name));
        let of_other = self.state.iter().filter(|_| method.other.is_some()).map(|variable| variable.of_other.as_str());
        made_with.chain(self.state.iter().map(|variable| variable.name.as_str())).chain(of_other).collect()
    }

    /// The methods that some of `words` name.
    pub fn among<'a>(&self, words: impl Iterator<Item = &'a str>) -> Methods {
        let methods = &self.structure.methods;
        words.filter_map(|word| methods.iter().position(|it| it.name.eq_ignore_ascii_case(word.trim()))).collect()
    }

    pub fn bounded(&self) -> Methods {
        (0..self.methods.len()).filter(|&index| self.methods[index].bound.is_some()).collect()
    }

    /// The greatest bound of a method on `self`, in a few words.
    pub fn demand(&self) -> String {
        let on_self = self.methods.iter().zip(&self.structure.methods).filter(|(_, it)| it.receiver.is_some());
        let classes = on_self.filter_map(|(method, _)| method.bound).map(|bound| bound.class);
        let greatest = classes.reduce(|most, next| if next > most { next } else { most });
        greatest.map_or("answers".to_owned(), |class| format!("O({class}) a call"))
    }
}
