//! What an exercise and its families say of a structure's methods. For a function, these ask nothing.

use super::{Caller, Focus, Methods, Plan};
use crate::course::spec::{Exercise, Family, Helper, Part, PartKind};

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
            return self.families.iter().any(|family| !family.on_memory.is_empty());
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
