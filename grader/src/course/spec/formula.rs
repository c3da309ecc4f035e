//! An expression of a spec, with the line that it stands on.

use std::sync::Arc;

use super::file::Text;
use super::source::{Place, Source};
use crate::course::expr::{Expr, Rng, Scope};
use crate::course::value::{Tag, Type, Value};
use crate::error::{Error, Result};
use crate::sys::digest::Digest;
use crate::sys::text::did_you_mean;

/// The name of the size at which an input is made.
pub const SIZE: &str = "n";
/// How often a phase of calls has been gone through before.
pub const TURN: &str = "i";

/// The next step where n makes an input too large.
pub const LOWER_SIZES: &str = "keep n below that with `sizes`, as in `sizes = { to = 1024, max = 4096 }`; \
                               in a [[random]] group, lower `to` or `sizes`";

/// An expression whose names are all known.
#[derive(Clone, Debug)]
pub struct Formula {
    pub expr: Expr,
    pub text: String,
    pub place: Place,
}

impl Formula {
    pub fn new(parsed: Result<Expr, String>, text: String, place: Place, names: &[&str]) -> Result<Self> {
        let expr = parsed.map_err(|cause| place.error(format!("in `{text}`: {cause}")))?;
        if let Some(unknown) = expr.free_names().into_iter().find(|name| !names.contains(name)) {
            let next = did_you_mean(unknown, names.iter().copied());
            return Err(place.error_then(format!("in `{text}`: unknown name `{unknown}`"), next));
        }
        Ok(Self { expr, text, place })
    }

    pub fn parse(source: Source<'_>, text: &Text, names: &[&str]) -> Result<Self> {
        Self::new(Expr::parse(text.get_ref()), text.get_ref().clone(), source.at(text), names)
    }

    /// Evaluates it with `read`, which is one of the methods of [`Scope`].
    pub fn eval<'a, T>(
        &'a self,
        names: impl IntoIterator<Item = (&'a str, &'a Value)>,
        read: impl FnOnce(&mut Scope<'a>, &'a Expr) -> Result<T, String>,
    ) -> Result<T> {
        read(&mut Scope::new(Rng::new(Digest::from([1; 32])), names), &self.expr).map_err(|cause| self.error(&cause))
    }

    pub fn error(&self, cause: &str) -> Error {
        self.place.error(format!("in `{}`: {cause}", self.text))
    }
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
