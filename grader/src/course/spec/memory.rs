//! `[memory]`: bounds and budgets on the bytes that a solution holds.

use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;

use super::file::{SpecFile, Text};
use super::path::Path;
use super::source::Source;
use super::{Family, Formula};
use crate::course::Meter;
use crate::course::bound::Bound;
use crate::course::expr::Expr;
use crate::error::Result;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct MemoryFile {
    /// A bound on the most bytes held at once, on the heap and the stack, such as `n` or `in place`.
    #[schemars(with = "Option<String>")]
    bound: Option<Text>,
    /// The most bytes that may be held at once, as an expression such as `48 * n + 1000`.
    #[schemars(with = "Option<String>")]
    budget: Option<Text>,
    /// A bound on the bytes that a structure holds between calls.
    #[schemars(with = "Option<String>")]
    retained: Option<Text>,
    /// The most bytes that a structure may hold between calls, in `n` or in its `state`.
    #[schemars(with = "Option<String>")]
    retained_budget: Option<Text>,
}

/// A budget in a structure's state is checked call by call. As a bound, it has n in place of the state.
pub fn set_live_budget_apart(mut file: SpecFile) -> SpecFile {
    let is_live = |budget: &mut Text| {
        Expr::parse(budget.get_ref()).is_ok_and(|expr| expr.free_names().iter().any(|name| *name != "n"))
    };
    if let Some(memory) = file.memory.as_mut().map(Spanned::get_mut).filter(|_| file.structure.is_some())
        && let Some(budget) = memory.retained_budget.take_if(is_live)
    {
        let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
        let in_n = budget.get_ref().split_inclusive(|c| !is_in_word(c)).map(|piece| {
            let word = piece.trim_end_matches(|c| !is_in_word(c));
            if file.state.contains_key(word) { piece.replacen(word, "n", 1) } else { piece.to_owned() }
        });
        let bound = Some(String::from_iter(in_n)).filter(|bound| Bound::parse(bound).is_ok());
        memory.retained.get_or_insert(Spanned::new(budget.span(), bound.unwrap_or_else(|| "n".to_owned())));
        file.live_budget = Some(budget);
    }
    file
}

/// What a spec asks about memory, before it is applied to a family.
#[derive(Default)]
pub struct Asked<'a> {
    bounds: Vec<(Meter, &'a Text)>,
    budgets: Vec<(Meter, &'a Text)>,
}

impl<'a> Asked<'a> {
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
    pub fn bounds(&self, source: Source<'_>, path: &Path) -> Result<Vec<(Meter, Bound)>> {
        let bound = |&(meter, text)| Ok((meter, self.explained(source, text, path.stated_bound(source, text))?));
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

    /// Gives a family its `spaces`. `own` are its own bounds on memory and on what is retained.
    pub fn apply(&self, source: Source<'_>, family: Family, own: [Option<&Text>; 2]) -> Result<Family> {
        let mut spaces = Vec::new();
        for (meter, own) in [Meter::Memory, Meter::Retained].into_iter().zip(own) {
            match (self.bounds.iter().find(|(asked, _)| *asked == meter), own) {
                (Some((_, general)), _) => {
                    let text = own.unwrap_or(general);
                    let bound = self.explained(source, text, family.path.bound(source, text))?;
                    spaces.push(Family { bound, held: Some(meter), has_own_bound: own.is_some(), ..family.clone() });
                }
                (None, Some(own)) => {
                    let cause = format!("the exercise has no bound on {meter} for this one to replace");
                    return Err(source.at(own).error_then(cause, "state one under [memory]"));
                }
                (None, None) => {}
            }
        }
        Ok(Family { spaces, ..family })
    }
}
