//! Reading the tables that say how inputs are made.

use toml::Spanned;

use super::file::{FamilyFile, RandomFile, Table, Text};
use super::formula::{Formula, SIZE, expression, in_reading_order, spelling};
use super::grow::Grow;
use super::helper::Helper;
use super::recipe::{EdgeCase, Maker, RandomGroup, Recipe};
use super::source::{Place, Source};
use crate::course::expr::{Expr, Rng, Scope};
use crate::course::signature::Signature;
use crate::course::value::Type;
use crate::error::Result;
use crate::sys::digest::Digest;
use crate::sys::text::did_you_mean;

const MOST_CASES: usize = 2000;

/// Turns the tables of a spec into recipes for one signature.
#[derive(Clone, Copy)]
pub struct Reader<'a> {
    pub source: Source<'a>,
    pub signature: &'a Signature,
}

impl Reader<'_> {
    /// An expression that can make the signature's structs and enums.
    pub fn formula(self, text: &str, place: Place, names: &[&str]) -> Result<Formula> {
        Formula::new(Expr::parse_with(text, &self.signature.tags()), text.to_owned(), place, names)
    }

    /// The same for any value of TOML. Where `ty` has a text, a string is that text and no expression.
    pub fn value(self, value: &Spanned<toml::Value>, ty: Option<&Type>, names: &[&str]) -> Result<Formula> {
        let parsed = expression(value.get_ref(), ty, &self.signature.tags());
        Formula::new(parsed, spelling(value.get_ref()), self.source.at(value), names)
    }

    /// The key `hidden` of an edge case, where it has one.
    pub fn check_hidden(self, flag: Option<&Spanned<toml::Value>>) -> Result<()> {
        match flag.filter(|flag| !flag.get_ref().is_bool()) {
            Some(flag) => Err(self.source.at(flag).error("`hidden` is true or false")),
            None => Ok(()),
        }
    }

    pub fn edge_case(self, table: &Table) -> Result<EdgeCase> {
        let mut input = table.clone();
        let mut reserved = |key: &str| input.get_mut().remove(key);
        self.check_hidden(reserved("hidden").as_ref())?;
        let expect = reserved("expect").map(|written| {
            let ty = self.signature.answer();
            let value = expression(written.get_ref(), Some(&ty), &self.signature.tags())
                .and_then(|expr| Scope::new(Rng::new(Digest::of("")), []).eval(&expr))
                .and_then(|value| ty.fit(value));
            value.map_err(|cause| self.source.at(&written).error(format!("`expect`: {cause}")))
        });
        Ok(EdgeCase { recipe: self.expressions(&input, None, true, &[])?, expect: expect.transpose()? })
    }

    pub fn random_group(self, group: &Spanned<RandomFile>) -> Result<RandomGroup> {
        let (place, file) = (self.source.at(group), group.get_ref());
        let recipe = self
            .recipe(&place, file.input.as_ref(), file.shared.as_ref(), file.generator.as_ref())?
            .hidden_if(file.hidden);
        Ok(RandomGroup { recipe, sizes: group_sizes(&place, file)?, hidden: file.hidden })
    }

    fn recipe(
        self,
        place: &Place,
        input: Option<&Table>,
        shared: Option<&Table>,
        generator: Option<&Text>,
    ) -> Result<Recipe> {
        match (input, generator) {
            (Some(input), None) => self.expressions(input, shared, false, &[]),
            (None, Some(path)) if shared.is_none() => {
                let generator = Helper::new(self.source, path, |name| self.signature.for_generator(name))?;
                Ok(Recipe::new(Maker::Generator(generator), self.source.at(path), Digest::of(path.get_ref())))
            }
            _ => Err(place.error("give either `input`, with `let` if needed, or `generator`")),
        }
    }

    /// A family's recipe, with the variables of `grow` in reach.
    pub fn along(self, grow: &Grow, place: &Place, file: &FamilyFile) -> Result<Recipe> {
        let given = grow.steps();
        let recipe = match (&file.input, &file.generator) {
            (Some(input), None) => self.expressions(input, file.shared.as_ref(), false, &given)?,
            (input, generator) => self.recipe(place, input.as_ref(), file.shared.as_ref(), generator.as_ref())?,
        };
        let identity = given.iter().fold(recipe.identity, |digest, (name, value)| digest.and(name).and(&value.text));
        Ok(Recipe { identity, sets_variables: !grow.is_empty(), ..recipe })
    }

    /// The names that the expressions of some tables read.
    pub fn names_read<'t>(self, tables: impl Iterator<Item = &'t Table>) -> Vec<String> {
        let (values, tags) = (tables.flat_map(|table| table.get_ref().values()), self.signature.tags());
        let parsed = Vec::from_iter(values.filter_map(|value| expression(value.get_ref(), None, &tags).ok()));
        parsed.iter().flat_map(Expr::free_names).map(String::from).collect()
    }

    /// In an edge case, a string given for a text parameter is that text: `literal` says so.
    fn expressions(
        self,
        input: &Table,
        shared: Option<&Table>,
        literal: bool,
        given: &[(String, Formula)],
    ) -> Result<Recipe> {
        let variables = Vec::from_iter(given.iter().map(|(name, _)| name.as_str()));
        let (place, parameters) = (self.source.at(input), &self.signature.parameters);
        let mut written = Vec::new();
        for (key, value) in input.get_ref() {
            let parameter = parameters.iter().find(|p| p.name.eq_ignore_ascii_case(key)).ok_or_else(|| {
                let next = did_you_mean(key, parameters.iter().map(|p| p.name.as_str()));
                self.source
                    .at(value)
                    .error_then(format!("unknown key `{key}`: the function has no such parameter"), next)
            })?;
            written.push((parameter.name.as_str(), value, literal.then_some(&parameter.ty)));
        }
        if let Some(missing) = parameters.iter().find(|p| written.iter().all(|(name, ..)| *name != p.name)) {
            return Err(place.error(format!("no value is given for the parameter `{}`", missing.name)));
        }
        for (key, value) in shared.into_iter().flat_map(Spanned::get_ref) {
            if key == SIZE || variables.contains(&key.as_str()) || parameters.iter().any(|p| p.name == *key) {
                return Err(self.source.at(value).error(format!("`let` cannot define `{key}`: that name is taken")));
            }
            written.push((key, value, None));
        }

        let names: Vec<&str> = written.iter().map(|(name, ..)| *name).chain((!literal).then_some(SIZE)).collect();
        let names = [names, variables.clone()].concat();
        let mut steps = Vec::new();
        for (name, value, ty) in &written {
            steps.push(((*name).to_owned(), self.value(value, *ty, &names)?));
        }
        let identity = Digest::of_parts(steps.iter().flat_map(|(name, formula)| [name, &formula.text]));
        let steps = in_reading_order(steps, &variables)
            .ok_or_else(|| place.error("these values are defined by one another"))?;
        Ok(Recipe::new(Maker::Expressions([given.to_vec(), steps].concat()), place, identity))
    }
}

/// The `n` of each case of a group.
pub fn group_sizes(place: &Place, file: &RandomFile) -> Result<Vec<u64>> {
    let count = file.count.unwrap_or(file.sizes.as_ref().map_or(50, Vec::len));
    if !(1..=MOST_CASES).contains(&count) {
        return Err(place.error(format!("a group holds from 1 to {MOST_CASES} cases, not {count}")));
    }
    let (from, to) = (file.from.unwrap_or(0), file.to.unwrap_or(12));
    Ok(match &file.sizes {
        Some(_) if file.from.or(file.to).is_some() => {
            return Err(place.error("give `sizes`, or `from` and `to`, but not both"));
        }
        Some(sizes) if count < sizes.len() || sizes.is_empty() => {
            return Err(place.error("`sizes` is empty, or longer than `count`"));
        }
        Some(sizes) => sizes.iter().copied().cycle().take(count).collect(),
        None if from > to => return Err(place.error(format!("`from` is {from}, but `to` is only {to}"))),
        // From the top down, so that even one case is of the greatest size.
        None => {
            (0..count as u128).rev().map(|i| to - (i * (u128::from(to - from) + 1) / count as u128) as u64).collect()
        }
    })
}
