//! Where inputs come from: edge cases, random groups and their recipes.

use std::sync::Arc;

use toml::Spanned;

use super::file::{FamilyFile, RandomFile, Table, Text};
use super::path::Path;
use super::source::{Place, Source};
use super::structure::Caller;
use super::{Formula, Helper};
use crate::course::expr::{Expr, Rng, Scope};
use crate::course::signature::Signature;
use crate::course::value::{Tag, Type, Value};
use crate::error::Result;
use crate::sys::digest::Digest;
use crate::sys::text::did_you_mean;

/// The name of the drawn size in a recipe.
pub const SIZE: &str = "n";
const MOST_CASES: usize = 2000;

/// How to make an input of a given size.
#[derive(Clone, Debug)]
pub struct Recipe {
    pub maker: Maker,
    pub place: Place,
    /// Seeds it by what it says and not by where it stands, so that dropping a hidden group
    /// changes no other.
    pub identity: Digest,
    /// Its n sets the variables, and is not the size of its inputs.
    pub is_on_path: bool,
}

impl Recipe {
    /// A hidden recipe must not draw the values of a public one that reads the same.
    pub fn hidden_if(self, hidden: bool) -> Self {
        Self { identity: if hidden { self.identity.and("hidden") } else { self.identity }, ..self }
    }
}

#[derive(Clone, Debug)]
pub enum Maker {
    /// Named expressions, each after those that it reads.
    Expressions(Vec<(String, Formula)>),
    Generator(Helper),
    /// A sequence of calls on a structure.
    Calls(Arc<Caller>),
}

pub struct EdgeCase {
    pub recipe: Recipe,
    /// What the spec says the reference gives.
    pub expect: Option<Value>,
}

pub struct RandomGroup {
    pub recipe: Recipe,
    /// The `n` of each case.
    pub sizes: Vec<u64>,
    pub hidden: bool,
}

/// Evaluates `steps` into a tuple of arguments.
pub fn evaluate(steps: &[(String, Formula)], signature: &Signature, n: u64, rng: Rng) -> Result<Value> {
    let size = Value::Int(n.into());
    let mut scope = Scope::new(rng, [(SIZE, &size)]);
    for (name, formula) in steps {
        let value =
            scope.eval(&formula.expr).and_then(|value| match signature.parameters.iter().find(|p| p.name == *name) {
                Some(parameter) => parameter.ty.fit(value),
                None => Ok(value),
            });
        scope.define(name, value.map_err(|cause| formula.place.error(format!("`{name}`, for n = {n}: {cause}")))?);
    }
    Ok(Value::List(signature.parameters.iter().filter_map(|parameter| scope.take(&parameter.name)).collect()))
}

/// Turns the tables of a spec into recipes for one signature.
#[derive(Clone, Copy)]
pub struct Reader<'a> {
    pub source: Source<'a>,
    pub signature: &'a Signature,
}

impl Reader<'_> {
    pub fn edge_case(self, table: &Table) -> Result<EdgeCase> {
        let mut input = table.clone();
        let mut reserved = |key: &str| input.get_mut().remove(key);
        if let Some(flag) = reserved("hidden").filter(|flag| !flag.get_ref().is_bool()) {
            return Err(self.source.at(&flag).error("`hidden` is true or false"));
        }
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

    pub fn recipe(
        self,
        place: &Place,
        input: Option<&Table>,
        shared: Option<&Table>,
        generator: Option<&Text>,
    ) -> Result<Recipe> {
        match (input, generator) {
            (Some(input), None) => self.expressions(input, shared, false, &[]),
            (None, Some(path)) if shared.is_none() => Ok(Recipe {
                maker: Maker::Generator(Helper::new(self.source, path, |name| self.signature.for_generator(name))?),
                place: self.source.at(path),
                identity: Digest::of(path.get_ref()),
                is_on_path: false,
            }),
            _ => Err(place.error("give either `input`, with `let` if needed, or `generator`")),
        }
    }

    /// A family's recipe, with the variables of `path` in reach.
    pub fn along(self, path: &Path, place: &Place, file: &FamilyFile) -> Result<Recipe> {
        let given = path.steps();
        let recipe = match (&file.input, &file.generator) {
            (Some(input), None) => self.expressions(input, file.shared.as_ref(), false, &given)?,
            (input, generator) => self.recipe(place, input.as_ref(), file.shared.as_ref(), generator.as_ref())?,
        };
        let identity = given.iter().fold(recipe.identity, |digest, (name, value)| digest.and(name).and(&value.text));
        Ok(Recipe { identity, is_on_path: !path.is_empty(), ..recipe })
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
            let formula = Formula::new(
                expression(value.get_ref(), *ty, &self.signature.tags()),
                spelling(value.get_ref()),
                self.source.at(value),
                &names,
            )?;
            steps.push(((*name).to_owned(), formula));
        }
        let identity = Digest::of_parts(steps.iter().flat_map(|(name, formula)| [name, &formula.text]));
        let steps = in_reading_order(steps, &variables)
            .ok_or_else(|| place.error("these values are defined by one another"))?;
        Ok(Recipe { maker: Maker::Expressions([given.to_vec(), steps].concat()), place, identity, is_on_path: false })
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

/// A parameter named `n` goes last, so that `n` is the drawn size in every other expression.
pub fn in_reading_order(mut waiting: Vec<(String, Formula)>, known: &[&str]) -> Option<Vec<(String, Formula)>> {
    let last = waiting.iter().position(|(name, _)| name == SIZE).map(|index| waiting.remove(index));
    let mut ordered = Vec::new();
    while !waiting.is_empty() {
        let is_waiting = |read: &str| !known.contains(&read) && waiting.iter().any(|(name, _)| name == read);
        let ready = waiting.iter().position(|(_, formula)| !formula.expr.free_names().into_iter().any(is_waiting))?;
        ordered.push(waiting.remove(ready));
    }
    ordered.extend(last);
    Some(ordered)
}

pub fn expression(value: &toml::Value, ty: Option<&Type>, tags: &[Arc<Tag>]) -> Result<Expr, String> {
    Ok(match value {
        toml::Value::String(text) if matches!(ty.map(Type::bare), Some(Type::Text | Type::Char)) => {
            Expr::Literal(Value::Text(text.clone()))
        }
        toml::Value::String(text) => Expr::parse_with(text, tags)?,
        toml::Value::Integer(number) => Expr::Literal(Value::Int((*number).into())),
        toml::Value::Float(number) => Expr::Literal(Value::Real(*number)),
        toml::Value::Boolean(flag) => Expr::Literal(Value::Bool(*flag)),
        toml::Value::Array(items) => Expr::List(
            items
                .iter()
                .enumerate()
                .map(|(index, item)| expression(item, ty.map(|ty| ty.child(index)), tags))
                .collect::<Result<_, _>>()?,
        ),
        other => return Err(format!("a {} is not a value of an exercise", other.type_str())),
    })
}

/// One fixed spelling, whatever the TOML library would print.
pub fn spelling(value: &toml::Value) -> String {
    match value {
        toml::Value::String(text) => text.clone(),
        toml::Value::Array(items) => format!(
            "[{}]",
            items
                .iter()
                .map(|item| item
                    .as_str()
                    .map_or_else(|| spelling(item), |text| format!("\"{}\"", text.replace('"', "\"\""))))
                .collect::<Vec<_>>()
                .join(", ")
        ),
        other => other.to_string(),
    }
}
