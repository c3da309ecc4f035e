//! The spec of a data structure. Its sequences of calls are ordinary cases, and its workloads are
//! ordinary families, so that one exam and one judge serve functions and structures alike.

mod cost;
mod drawing;
mod file;
mod objects;
mod rules;
mod script;
mod sequences;
#[cfg(test)]
mod tests;
mod workloads;

use std::sync::Arc;

pub use cost::{Focus, Methods};
pub use drawing::{Caller, Plan};
pub(super) use file::{MethodFile, WorkloadFile, complete};
pub use objects::{Call, OBJECTS, Sequence};
pub use rules::Rules;

use super::file::SpecFile;
use super::groups::Membership;
use super::inputs::Reader;
use super::memory::Asked;
use super::source::Source;
use super::{Exercise, Family, Helper, Inputs, Maker, Part, PartKind, Recipe};
use crate::course::signature::{Signature, Template};
use crate::error::Result;

pub(super) fn signature(source: Source<'_>, file: &SpecFile, template: &Template<'_>) -> Result<Signature> {
    let methods = file.method.iter().map(|it| (it.get_ref().signature.get_ref().as_str(), it.get_ref().any_order));
    Signature::of_structure(file.signature.get_ref(), &Vec::from_iter(methods), template).map_err(|(index, cause)| {
        source.at(index.map_or(&file.signature, |index| &file.method[index].get_ref().signature)).error(cause)
    })
}

/// `None` for a function.
pub(super) fn read(
    reader: Reader<'_>,
    file: &SpecFile,
    memory: &Asked<'_>,
    members: &mut Vec<Membership>,
) -> Result<Option<Inputs>> {
    let Some(structure) = &reader.signature.structure else {
        let of_groups = file.random.get_ref().iter().filter(|it| it.get_ref().methods.is_some()).map(|it| it.span());
        let of_parts = file.part.iter().filter(|it| it.get_ref().methods.is_some()).map(|it| it.span());
        let refusal = |span| Err(reader.source.place(span).error("only a data structure has `methods`"));
        return of_groups.chain(of_parts).next().map_or(Ok(None), refusal);
    };
    let rules = Arc::new(Rules::read(reader, file, structure)?);
    let (edge_cases, random) = sequences::read(reader, file, &rules, members)?;
    Ok(Some(Inputs {
        families: workloads::read(reader, file, &rules, memory)?,
        rules: Some(rules),
        edge_cases,
        random,
    }))
}

impl Rules {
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

impl Recipe {
    pub fn caller(&self) -> Option<&Caller> {
        if let Maker::Calls(caller) = &self.maker { Some(caller) } else { None }
    }

    /// The methods that its sequences can call.
    pub fn calls(&self) -> Methods {
        self.caller().map(|caller| caller.methods).unwrap_or_default()
    }
}

impl Family {
    pub fn focus(&self) -> Option<Focus> {
        self.recipe.caller()?.focus()
    }

    /// Its name, without the methods that it counts.
    pub fn occasion(&self) -> &str {
        match self.recipe.caller() {
            Some(Caller { plan: Plan::Workload(workload, _), .. }) => &workload.name,
            _ => &self.name,
        }
    }

    /// Its bound, as the spec states it.
    pub fn demand(&self) -> String {
        self.focus().filter(|_| self.held.is_none()).map_or(self.bound.to_string(), |focus| focus.bound.to_string())
    }
}

impl Exercise {
    /// That of the function, or those of the methods.
    pub fn checkers(&self) -> impl Iterator<Item = &Helper> {
        let of_methods = self.rules.iter().flat_map(|rules| &rules.methods).flat_map(|method| &method.checker);
        self.checker.iter().chain(of_methods)
    }

    pub fn may_panic(&self) -> bool {
        self.panics.is_some() || self.rules.iter().flat_map(|rules| &rules.methods).any(|it| it.panics.is_some())
    }

    /// The methods whose answers a part covers.
    pub fn covered_by(&self, part: &Part) -> Methods {
        self.rules.as_ref().map(|rules| rules.among(part.groups().iter().map(String::as_str))).unwrap_or_default()
    }

    /// Whether it has families for all that a part of time or of memory covers.
    pub fn can_measure(&self, part: &Part) -> bool {
        if part.kind == PartKind::Memory {
            return self.families.iter().any(|family| !family.spaces.is_empty());
        }
        let mut wanted = part.timed.or(self.rules.as_ref().map(|rules| rules.bounded())).unwrap_or_default().iter();
        wanted.all(|method| self.families.iter().filter_map(Family::focus).any(|focus| focus.methods.has(method)))
    }

    /// This exercise without what calls any of `broken`, and timing only `timed`, if those are given.
    pub fn with_methods(mut self, broken: Methods, timed: Option<Methods>) -> Self {
        let is_timed = |family: &Family| timed.zip(family.focus()).is_none_or(|(timed, it)| timed.meets(it.methods));
        self.edge_cases.retain(|case| !case.recipe.calls().meets(broken));
        self.random.retain(|group| !group.recipe.calls().meets(broken));
        self.families.retain(|family| !family.recipe.calls().meets(broken) && is_timed(family));
        self
    }
}
