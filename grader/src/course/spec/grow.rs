//! `grow`: one way for the variables to grow together. Along it, a bound in them is a class in n.

use std::collections::BTreeMap;

use super::Formula;
use super::file::{GrowFile, Text};
use super::source::{Place, Source};
use super::variables::{self, Variable, VariableSizes};
use crate::course::bound::Bound;
use crate::course::expr::Expr;
use crate::error::Result;
use crate::sys::text::{did_you_mean, listed};

/// While one variable grows alone, the others are this: small, yet past any base case.
const HELD: &str = "8";
/// Recursion on halves takes a logarithmic stack, and still counts as in place.
const IN_PLACE: &str = "in place";

/// Empty where the spec has no variables.
#[derive(Clone, Debug, Default)]
pub struct Grow(Vec<(Variable, Formula)>);

impl Grow {
    fn new(variables: &[Variable], place: &Place, growth: impl Fn(&str) -> String) -> Result<Self> {
        let formula = |variable: &Variable| {
            let text = growth(&variable.name);
            // Floats would round a large n.
            let whole = if text == "n" { text.clone() } else { format!("floor({text})") };
            let parsed = Expr::parse(&text).and_then(|_| Expr::parse(&whole));
            Ok((variable.clone(), Formula::new(parsed, text, place.clone(), &["n"])?))
        };
        variables.iter().map(formula).collect::<Result<_>>().map(Self)
    }

    pub fn together(variables: &[Variable], place: &Place) -> Result<Self> {
        Self::new(variables, place, |_| "n".to_owned())
    }

    /// The way that a family states, or else that in which all grow, and then each alone.
    /// `reads` are the names in the family's expressions.
    pub fn of_family(
        source: Source<'_>,
        place: &Place,
        variables: &[Variable],
        grow: Option<&GrowFile>,
        reads: &[String],
    ) -> Result<Vec<Self>> {
        if let Some(grow) = grow {
            return Ok(vec![Self::stated(source, place, variables, grow)?]);
        }
        let are_free = variables.len() > 1 && variables.iter().all(|variable| reads.contains(&variable.name));
        let alone = variables.iter().filter(|_| are_free).map(|growing| {
            Self::new(variables, place, |name| if name == growing.name { "n" } else { HELD }.to_owned())
        });
        [Self::together(variables, place)].into_iter().chain(alone).collect()
    }

    fn stated(source: Source<'_>, place: &Place, variables: &[Variable], grow: &GrowFile) -> Result<Self> {
        if variables.is_empty() {
            return Err(place.error_then("`grow` is for a bound in several variables", "name them under [variables]"));
        }
        let mut growth = BTreeMap::new();
        for (key, value) in grow {
            let typed = variables::spelling(source, key);
            let alike = variables.iter().filter(|variable| variable.name.eq_ignore_ascii_case(typed));
            let variable = alike.max_by_key(|variable| variable.name == typed).ok_or_else(|| {
                let next = did_you_mean(typed, variables::names(variables));
                source.at(key).error_then(format!("there is no variable `{typed}`"), next)
            })?;
            let text = value.get_ref().as_str().map_or_else(|| value.get_ref().to_string(), String::from);
            growth.insert(variable.name.as_str(), text.trim().to_owned());
        }
        if let Some(missing) = variables.iter().find(|variable| !growth.contains_key(variable.name.as_str())) {
            return Err(place.error(format!("`grow` does not say what `{}` is", missing.name)));
        }
        let stated = Self::new(variables, place, |name| growth[name].clone())?;
        match stated.0.iter().all(|(_, formula)| formula.expr.free_names().is_empty()) {
            true => Err(place.error_then("nothing grows in this `grow`", "use `n` for a variable")),
            false => Ok(stated),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// What a recipe evaluates first. A variable named `n` goes last, as the others read the n that they grow with.
    pub fn steps(&self) -> Vec<(String, Formula)> {
        let mut steps = Vec::from_iter(self.0.iter().map(|(variable, value)| (variable.name.clone(), value.clone())));
        steps.sort_by_key(|(name, _)| name == "n");
        steps
    }

    pub fn sizes_at(&self, n: u64) -> Result<VariableSizes> {
        let plain = VariableSizes::plain(n);
        let sizes = self.0.iter().map(|(variable, value)| Ok((variable.name.clone(), plain.eval(value)?)));
        let sizes = sizes.collect::<Result<_>>()?;
        Ok(if self.is_empty() { plain } else { VariableSizes(sizes) })
    }

    /// Such as "on sparse graphs (n vertices and 4n edges)".
    pub fn name(&self, family: &str) -> String {
        let amount = |(variable, value): &(Variable, Formula)| {
            let text = value.text.replace(" * ", "*");
            let is_multiple = text.strip_suffix("*n").is_some_and(|factor| factor.parse::<u64>().is_ok());
            format!("{} {}", if is_multiple { text.replace('*', "") } else { value.text.clone() }, variable.words)
        };
        if self.is_empty() { family.to_owned() } else { format!("{family} ({})", listed(self.0.iter().map(amount))) }
    }

    /// A bound as the exercise states it. Its class is that with the variables growing this way.
    pub fn stated_bound(&self, source: Source<'_>, text: &Text) -> Result<Bound> {
        let (variables, written) = (Vec::from_iter(self.0.iter().map(|(it, _)| it.clone())), text.get_ref().trim());
        let written = match written.to_lowercase().replace(['-', '_'], " ") == IN_PLACE {
            true if self.is_empty() => "log n".to_owned(),
            true => format!("log({})", variables::sum_of_names(&variables)),
            false => written.to_owned(),
        };
        let growth = Vec::from_iter(self.0.iter().map(|(variable, value)| (&*variable.name, &*value.text)));
        let bound = match self.is_empty() {
            true => Bound::parse(&written),
            false => Bound::substitute(&written, &growth).map(|bound| bound.shown_as(with_an_o(&written))),
        };
        bound.map_err(|cause| source.at(text).error(cause))
    }

    /// The same, shown with what it comes to.
    pub fn bound(&self, source: Source<'_>, text: &Text) -> Result<Bound> {
        let bound = self.stated_bound(source, text)?;
        let (stated, here) = (bound.to_string(), format!("O({})", bound.class));
        Ok(if stated == here { bound } else { bound.shown_as(format!("{stated}, here {here}")) })
    }
}

fn with_an_o(written: &str) -> String {
    let has_one = ["O(", "Θ(", "Theta("].iter().any(|start| written.starts_with(start));
    if has_one { written.to_owned() } else { format!("O({written})") }
}
