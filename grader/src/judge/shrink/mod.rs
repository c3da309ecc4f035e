//! Making a failing input small.
//!
//! It edits the values themselves, so it serves edge cases as well as random ones. The caller
//! turns down any candidate that breaks a precondition. Every candidate is strictly simpler than
//! the input that it came from, so the search ends.

pub mod calls;
mod graphs;
mod reals;
mod trees;

use std::collections::{BTreeSet, VecDeque};
use std::ops::Range;

use crate::course::value::{Holder, Type, Value, deeper};

/// What a candidate did.
pub enum Reply {
    Fails,
    /// It passes, fails otherwise, or is not a valid input.
    Other,
    /// The budget is spent.
    Stop,
}

/// In a long list, only this many stretches of each length are tried.
const STRETCHES: usize = 16;

/// `input` is a tuple of arguments, on which `test` would say [`Reply::Fails`].
pub fn shrink(input: Value, ty: &Type, test: &mut dyn FnMut(&Value) -> Reply) -> Value {
    let mut shrinker = Shrinker { best: input, ty, test, improved: true };
    while std::mem::take(&mut shrinker.improved) && shrinker.round().is_some() {}
    shrinker.best
}

struct Shrinker<'a> {
    best: Value,
    ty: &'a Type,
    test: &'a mut dyn FnMut(&Value) -> Reply,
    improved: bool,
}

/// Which lists lose a stretch together: square matrices and equal lengths must stay so.
#[derive(Clone, Copy)]
struct Lists {
    argument: Option<usize>,
    depth: Option<usize>,
}

/// Each method gives `None` once the budget is spent.
impl Shrinker<'_> {
    fn round(&mut self) -> Option<()> {
        self.hoist()?;
        self.shorten(Lists { argument: None, depth: None })?;
        for argument in [None].into_iter().chain((0..self.best.items().len()).map(Some)) {
            (0..3).try_for_each(|depth| self.shorten(Lists { argument, depth: Some(depth) }))?;
        }
        self.drop_vertices()?;
        self.prune()?;
        self.round_reals()?;
        self.flatten(0)?;
        self.flatten(1)?;
        self.lessen()
    }

    /// Whether the edit was kept.
    fn attempt(&mut self, edit: impl FnOnce(&mut Value)) -> Option<bool> {
        let mut candidate = self.best.clone();
        edit(&mut candidate);
        if candidate == self.best {
            return Some(false);
        }
        match (self.test)(&candidate) {
            Reply::Fails => (self.best, self.improved) = (candidate, true),
            Reply::Other => return Some(false),
            Reply::Stop => return None,
        }
        Some(true)
    }

    fn shorten(&mut self, lists: Lists) -> Option<()> {
        let ty = self.ty;
        let longest = |best: &mut Value| {
            let mut longest = 0;
            each_list(best, ty, lists, &mut |list| longest = longest.max(length(list)));
            longest
        };
        let mut stretch = longest(&mut self.best).next_power_of_two();
        'lengths: while stretch > 0 {
            let length = longest(&mut self.best);
            // Far from the end of a long list, one place is as good as another.
            let places = if length > 2 * STRETCHES { 1 } else { STRETCHES };
            for end in (stretch..=length).rev().step_by(stretch).take(places) {
                if self.attempt(|input| each_list(input, ty, lists, &mut |list| remove(list, end - stretch..end)))? {
                    continue 'lengths;
                }
            }
            stretch /= 2;
        }
        Some(())
    }

    /// Sets ever shorter stretches of numbers to `target`, which is 0 or 1.
    fn flatten(&mut self, target: i128) -> Option<()> {
        let count = numbers(&mut self.best).len();
        let mut waiting = VecDeque::from_iter(std::iter::once(0..count));
        while let Some(range) = waiting.pop_front() {
            let is_simple = |number: &i128| *number == 0 || *number == target;
            if numbers(&mut self.best)[range.clone()].iter().all(|number| is_simple(number)) {
                continue;
            }
            let set = |input: &mut Value| {
                numbers(input).drain(range.clone()).filter(|n| !is_simple(n)).for_each(|number| *number = target)
            };
            if !self.attempt(set)? && range.len() > 1 {
                let middle = range.start + range.len() / 2;
                waiting.extend([range.start..middle, middle..range.end]);
            }
        }
        Some(())
    }

    /// Moves each value towards zero, everywhere that it occurs, which keeps equal items equal.
    fn lessen(&mut self) -> Option<()> {
        let values: BTreeSet<i128> = numbers(&mut self.best).into_iter().map(|number| *number).collect();
        for mut value in values.into_iter().take(2 * STRETCHES) {
            loop {
                let magnitude = value.saturating_abs();
                let high_bits =
                    (0..127).rev().map(|bit| 1 << bit).filter(|bit| *bit <= magnitude).map(|bit| magnitude - bit);
                let mut smaller = [0, 1, 2, 10, magnitude, magnitude / 2]
                    .into_iter()
                    .chain(high_bits)
                    .filter(|&other| other < magnitude || other == -value && value < 0);
                let kept = loop {
                    let Some(other) = smaller.next() else { break None };
                    if self.attempt(|input| {
                        numbers(input).into_iter().filter(|n| **n == value).for_each(|number| *number = other)
                    })? {
                        break Some(other);
                    }
                };
                let Some(kept) = kept else { break };
                value = kept;
            }
        }
        Some(())
    }
}

fn each_list(input: &mut Value, ty: &Type, lists: Lists, visit: &mut dyn FnMut(&mut Value)) {
    fn descend(value: &mut Value, ty: &Type, depth: usize, wanted: Option<usize>, visit: &mut dyn FnMut(&mut Value)) {
        let is_list = has_any_length(ty);
        if is_list && wanted.is_none_or(|wanted| wanted == depth) {
            visit(value);
        }
        let depth = depth + usize::from(is_list);
        value.for_each_part(ty, |part, ty| descend(part, ty, depth, wanted, visit));
    }
    let Value::List(arguments) = input else { return };
    for (index, argument) in
        arguments.iter_mut().enumerate().filter(|(index, _)| lists.argument.is_none_or(|only| only == *index))
    {
        descend(argument, ty.child(index), 0, lists.depth, visit);
    }
}

fn has_any_length(ty: &Type) -> bool {
    matches!(ty.bare(), Type::List(_) | Type::Text) && !matches!(ty.collection(), Some(Holder::Array(_)))
}

/// Calls `visit` on a value and then on each of its parts.
fn each_value(value: &mut Value, ty: &Type, visit: &mut dyn FnMut(&mut Value, &Type)) {
    visit(value, ty);
    value.for_each_part(ty, |part, ty| each_value(part, ty, visit));
}

fn length(list: &Value) -> usize {
    if let Value::Text(text) = list { text.chars().count() } else { list.items().len() }
}

fn remove(list: &mut Value, range: Range<usize>) {
    match list {
        Value::List(items) => drop(items.drain(range.start.min(items.len())..range.end.min(items.len()))),
        Value::Text(text) => {
            *text = text.chars().enumerate().filter(|(index, _)| !range.contains(index)).map(|(_, c)| c).collect()
        }
        _ => {}
    }
}

fn numbers(value: &mut Value) -> Vec<&mut i128> {
    fn collect<'a>(value: &'a mut Value, found: &mut Vec<&'a mut i128>) {
        match value {
            Value::Int(number) => found.push(number),
            Value::Node(_) => deeper(|| value.parts_mut().iter_mut().for_each(|part| collect(part, found))),
            _ => value.parts_mut().iter_mut().for_each(|part| collect(part, found)),
        }
    }
    let mut found = Vec::new();
    collect(value, &mut found);
    found
}

#[cfg(test)]
mod tests;
