//! Sequences of calls, and following the objects through one to tell whether each call is allowed.

use super::rules::Rules;
use crate::course::expr::Scope;
use crate::course::signature::Passing;
use crate::course::spec::Formula;
use crate::course::value::Value;
use crate::error::Result;
use crate::sys::text::listed;

/// What specs and reports call the two objects.
pub const OBJECTS: [&str; 2] = ["a", "b"];
/// With a list in the state, a longer sequence takes too long to follow.
const LONGEST_WITH_LISTS: usize = 4000;

#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    pub method: usize,
    /// 0 or 1. A parameter of the structure's own type is the other.
    pub object: usize,
    pub arguments: Vec<Value>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sequence {
    pub calls: Vec<Call>,
    /// Its last call must panic.
    pub ends_in_panic: bool,
}

pub enum Fate<'a> {
    Returns,
    Panics,
    Breaks(&'a Formula),
    /// It needs an object that is not there, or would replace one.
    Misplaced,
}

struct Object<'a> {
    made_with: Vec<(&'a str, Value)>,
    state: Vec<Value>,
}

pub struct Objects<'a> {
    rules: &'a Rules,
    objects: [Option<Object<'a>>; 2],
    /// Without it, conditions that read the state are taken on trust.
    follows_state: bool,
}

impl<'a> Objects<'a> {
    pub fn new(rules: &'a Rules, follows_state: bool) -> Self {
        Self { rules, objects: [None, None], follows_state }
    }

    pub fn exists(&self, object: usize) -> bool {
        self.objects[object].is_some()
    }

    fn living(&self) -> impl Iterator<Item = usize> {
        (0..OBJECTS.len()).filter(|&object| self.exists(object))
    }

    /// What an expression about a call on `object` can read, but for the call's arguments.
    pub fn context(&self, object: usize) -> Vec<(&str, &Value)> {
        let (own, other) = (self.objects[object].as_ref(), self.objects[1 - object].as_ref());
        let mut names = Vec::from_iter(own.iter().flat_map(|own| &own.made_with).map(|(name, value)| (*name, value)));
        for (index, variable) in self.rules.state.iter().enumerate().filter(|_| self.follows_state) {
            names.push((&variable.name, own.map_or(&variable.first, |own| &own.state[index])));
            names.extend(other.map(|other| (variable.of_other.as_str(), &other.state[index])));
        }
        names
    }

    /// Makes the call if it returns. Otherwise nothing changes.
    pub fn make(&mut self, call: &Call) -> Result<Fate<'a>> {
        let (method, rules) = (&self.rules.structure.methods[call.method], &self.rules.methods[call.method]);
        if self.exists(call.object) != method.receiver.is_some()
            || method.other.is_some() && !self.exists(1 - call.object)
        {
            return Ok(Fate::Misplaced);
        }
        let arguments = method.parameters.iter().map(|parameter| parameter.name.as_str()).zip(&call.arguments);
        let names = || {
            self.context(call.object).into_iter().chain(arguments.clone().map(|(name, value)| (name as &str, value)))
        };
        let is_known = |test: &&Formula| {
            let is_state = |name| self.rules.state.iter().any(|it| it.name == name || it.of_other == name);
            self.follows_state || !test.expr.free_names().into_iter().any(is_state)
        };
        for test in rules.requires.iter().filter(is_known) {
            if !test.eval(names(), Scope::truth)? {
                return Ok(Fate::Breaks(test));
            }
        }
        if let Some(test) = rules.panics.as_ref().filter(is_known)
            && test.eval(names(), Scope::truth)?
        {
            return Ok(Fate::Panics);
        }
        let changes = rules.then.iter().filter(|_| self.follows_state);
        let changes = changes.map(|(index, then)| Ok((*index, then.eval(names(), Scope::eval)?)));
        let changes: Vec<(usize, Value)> = changes.collect::<Result<_>>()?;
        let object = self.objects[call.object].get_or_insert_with(|| Object {
            made_with: arguments.map(|(name, value)| (name, value.clone())).collect(),
            state: self.rules.state.iter().map(|variable| variable.first.clone()).collect(),
        });
        changes.into_iter().for_each(|(index, value)| object.state[index] = value);
        self.objects[call.object].take_if(|_| method.receiver == Some(Passing::Owned));
        self.objects[1 - call.object].take_if(|_| matches!(method.other, Some((_, Passing::Owned))));
        Ok(Fate::Returns)
    }
}

impl Rules {
    /// Those of `calls` that are allowed, up to the first that must panic. `None` if there are none,
    /// or a condition cannot tell.
    pub fn allowed(&self, calls: Vec<Call>) -> Option<Sequence> {
        if self.has_list_in_state() && calls.len() > LONGEST_WITH_LISTS {
            return None;
        }
        let (mut objects, mut sequence) = (Objects::new(self, true), Sequence::default());
        for call in calls {
            match objects.make(&call).ok()? {
                Fate::Returns => sequence.calls.push(call),
                Fate::Panics => return Some(sequence.panicking(call)),
                Fate::Breaks(_) | Fate::Misplaced => {}
            }
        }
        Some(sequence).filter(|sequence| !sequence.calls.is_empty())
    }

    /// The bytes that the objects may retain together after each of `calls`, which are all allowed.
    pub fn live_budgets(&self, calls: &[Call]) -> Result<Vec<u64>> {
        let Some(budget) = &self.live_budget else { return Ok(Vec::new()) };
        let mut objects = Objects::new(self, true);
        let after = |call| {
            objects.make(call)?;
            let each = objects.living().map(|object| budget.eval(objects.context(object), Scope::real));
            let each: Vec<f64> = each.collect::<Result<_>>()?;
            Ok(if each.is_empty() { u64::MAX } else { each.iter().sum::<f64>() as u64 })
        };
        calls.iter().map(after).collect()
    }

    /// The budget, and what it reads once `calls` have been made. `None` without such a budget.
    pub fn live_budget_note(&self, calls: &[Call]) -> Result<Option<String>> {
        let Some(budget) = &self.live_budget else { return Ok(None) };
        let (mut objects, read) = (Objects::new(self, true), budget.expr.free_names());
        calls.iter().try_for_each(|call| objects.make(call).map(drop))?;
        let state = |object: usize| {
            let values = objects.context(object).into_iter().filter(|(name, _)| read.contains(name));
            format!("`{}` has {}", OBJECTS[object], listed(values.map(|(name, value)| format!("{name} = {value}"))))
        };
        Ok(Some(format!(
            "the budget is {} for each object, and now {}",
            budget.text,
            listed(objects.living().map(state))
        )))
    }
}

impl Sequence {
    pub(super) fn panicking(mut self, last: Call) -> Self {
        self.calls.push(last);
        Self { ends_in_panic: true, ..self }
    }
}
