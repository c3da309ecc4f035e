//! `[memory]`: bounds and budgets on the bytes that a solution holds.

use toml::Spanned;

use super::file::{MemoryFile, Text};
use super::grow::Grow;
use super::source::Source;
use super::{Family, Formula};
use crate::course::Meter;
use crate::course::bound::Bound;
use crate::error::Result;

/// What a spec asks about memory, before it is applied to a family.
#[derive(Default)]
pub struct MemoryRules<'a> {
    bounds: Vec<(Meter, &'a Text)>,
    budgets: Vec<(Meter, &'a Text)>,
}

impl<'a> MemoryRules<'a> {
    /// Only a structure `can_retain`.
    pub fn read(source: Source<'_>, written: Option<&'a Spanned<MemoryFile>>, can_retain: bool) -> Result<Self> {
        let Some((place, file)) = written.map(|table| (source.at(table), table.get_ref())) else {
            return Ok(Self::default());
        };
        let mut asked = Self::default();
        for (meter, bound, budget) in
            [(Meter::Memory, &file.bound, &file.budget), (Meter::Retained, &file.retained, &file.retained_budget)]
        {
            // A budget of 48n + 192 is a bound of O(n) too.
            let Some(stated) = bound.as_ref().or(budget.as_ref()) else { continue };
            if meter == Meter::Retained && !can_retain {
                return Err(source.at(stated).error_then("only a structure retains memory", "use `bound` or `budget`"));
            }
            asked.bounds.push((meter, stated));
            asked.budgets.extend(budget.iter().map(|budget| (meter, budget)));
        }
        if asked.bounds.is_empty() {
            return Err(place.error_then("[memory] asks for nothing", "give it a `bound` or a `budget`"));
        }
        Ok(asked)
    }

    /// As the exercise states them.
    pub fn bounds(&self, source: Source<'_>, grow: &Grow) -> Result<Vec<(Meter, Bound)>> {
        let bound = |&(meter, text)| Ok((meter, self.explained(source, text, grow.stated_bound(source, text))?));
        self.bounds.iter().map(bound).collect()
    }

    /// A budget may be a sound expression, and yet no class.
    fn explained(&self, source: Source<'_>, text: &Text, bound: Result<Bound>) -> Result<Bound> {
        bound.map_err(|error| match self.budgets.iter().any(|(_, budget)| budget.span() == text.span()) {
            true => source.at(text).error_then("the class of this budget is not plain", "state a bound beside it"),
            false => error,
        })
    }

    pub fn budgets(&self, source: Source<'_>, names: &[&str]) -> Result<Vec<(Meter, Formula)>> {
        self.budgets.iter().map(|(meter, most)| Ok((*meter, Formula::parse(source, most, names)?))).collect()
    }

    /// Gives a family its `on_memory`. `own` are its own bounds on memory and on what is retained.
    pub fn apply(&self, source: Source<'_>, family: Family, own: [Option<&Text>; 2]) -> Result<Family> {
        let mut on_memory = Vec::new();
        for (meter, own) in [Meter::Memory, Meter::Retained].into_iter().zip(own) {
            match (self.bounds.iter().find(|(asked, _)| *asked == meter), own) {
                (Some((_, general)), _) => {
                    let text = own.unwrap_or(general);
                    let bound = self.explained(source, text, family.grow.bound(source, text))?;
                    on_memory.push(Family { bound, held: Some(meter), has_own_bound: own.is_some(), ..family.clone() });
                }
                (None, Some(own)) => {
                    let cause = format!("the exercise has no bound on {meter} for this one to replace");
                    return Err(source.at(own).error_then(cause, "state one under [memory]"));
                }
                (None, None) => {}
            }
        }
        Ok(Family { on_memory, ..family })
    }
}
