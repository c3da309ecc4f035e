//! Evaluating an expression.

use std::borrow::Cow;

use super::arithmetic::{arithmetic, exact, list, real, truth};
use super::functions::Function;
use super::tree::Operator;
use super::{Expr, Rng};
use crate::course::value::Value;

/// How many items one input may be built from.
pub(super) const MOST_ITEMS: usize = 3_000_000;

/// The names in reach, and the source of randomness.
pub struct Scope<'a> {
    names: Vec<(&'a str, Cow<'a, Value>)>,
    pub(super) rng: Rng,
    items_made: usize,
}

impl<'a> Scope<'a> {
    pub fn new(rng: Rng, names: impl IntoIterator<Item = (&'a str, &'a Value)>) -> Self {
        Self {
            names: names.into_iter().map(|(name, value)| (name, Cow::Borrowed(value))).collect(),
            rng,
            items_made: 0,
        }
    }

    pub fn define(&mut self, name: &'a str, value: Value) {
        self.names.push((name, Cow::Owned(value)));
    }

    /// Takes back the latest value given to `name`.
    pub fn take(&mut self, name: &str) -> Option<Value> {
        let index = self.names.iter().rposition(|(known, _)| *known == name)?;
        Some(self.names.remove(index).1.into_owned())
    }

    #[inline]
    pub fn eval(&mut self, expr: &'a Expr) -> Result<Value, String> {
        match self.plain_integer(expr) {
            Some(number) => Ok(Value::Int(number)),
            None => self.eval_in_full(expr),
        }
    }

    /// A short cut for the arithmetic that makes most items of a large input. It draws no random
    /// number, so where it gives `None`, nothing has changed.
    fn plain_integer(&self, expr: &Expr) -> Option<i128> {
        let of = |expr| self.plain_integer(expr);
        match expr {
            Expr::Literal(Value::Int(number)) => Some(*number),
            Expr::Name(name) => match self.named(name)? {
                Value::Int(number) => Some(*number),
                _ => None,
            },
            Expr::Negate(inner) => of(inner)?.checked_neg(),
            Expr::Binary(operator, left, right) => exact(*operator, of(left)?, of(right)?),
            Expr::Call(Function::Min, both) if both.len() == 2 => Some(of(&both[0])?.min(of(&both[1])?)),
            Expr::Call(Function::Max, both) if both.len() == 2 => Some(of(&both[0])?.max(of(&both[1])?)),
            _ => None,
        }
    }

    fn named(&self, name: &str) -> Option<&Value> {
        self.names.iter().rfind(|(known, _)| *known == name).map(|(_, value)| &**value)
    }

    fn eval_in_full(&mut self, expr: &'a Expr) -> Result<Value, String> {
        Ok(match expr {
            Expr::Literal(value) => value.clone(),
            Expr::Name(_) => self.copy(expr, |value| Ok(value))?,
            Expr::List(items) => Value::List(items.iter().map(|item| self.eval(item)).collect::<Result<_, _>>()?),
            Expr::Negate(inner) => match self.eval(inner)? {
                Value::Real(number) => Value::Real(-number),
                other => arithmetic(Operator::Subtract, &Value::Int(0), &other)?,
            },
            Expr::Not(inner) => Value::Bool(!self.truth(inner)?),
            Expr::Binary(Operator::And, left, right) => Value::Bool(self.truth(left)? && self.truth(right)?),
            Expr::Binary(Operator::Or, left, right) => Value::Bool(self.truth(left)? || self.truth(right)?),
            Expr::Binary(operator, left, right) => arithmetic(*operator, &self.eval(left)?, &self.eval(right)?)?,
            Expr::Index(from, index) => {
                let index = self.integer(index)?;
                self.copy(from, |from| {
                    let parts = if let Value::Node(node) = from { &node.fields } else { list(from)? };
                    let item = parts.get(usize::try_from(index).unwrap_or(usize::MAX));
                    item.ok_or_else(|| format!("{from} has no item {index}"))
                })?
            }
            Expr::Field(from, name) => self.copy(from, |from| {
                let index = match from {
                    Value::Node(node) => node.tag.fields.iter().position(|field| field == name),
                    Value::List(_) => name.parse().ok(),
                    _ => None,
                };
                index.and_then(|index| from.parts().get(index)).ok_or_else(|| format!("{from} has no field `{name}`"))
            })?,
            Expr::Construct(tag, fields) => {
                Value::node(tag, fields.iter().map(|field| self.eval(field)).collect::<Result<_, _>>()?)
            }
            Expr::Call(function, arguments) => self.call(*function, arguments)?,
            Expr::Closure(..) => return Err("`|name| ...` goes only in a call such as `vec` or `map`".to_owned()),
        })
    }

    /// Looks at a value without copying it, where it has a name.
    pub(super) fn inspect<T>(
        &mut self,
        expr: &'a Expr,
        look: impl FnOnce(&Value) -> Result<T, String>,
    ) -> Result<T, String> {
        let Expr::Name(name) = expr else { return look(&self.eval(expr)?) };
        look(self.named(name).ok_or_else(|| format!("`{name}` is not defined"))?)
    }

    /// Copies a part of a value. The copy counts towards the limit on items.
    pub(super) fn copy(
        &mut self,
        expr: &'a Expr,
        part: impl FnOnce(&Value) -> Result<&Value, String>,
    ) -> Result<Value, String> {
        let value = self.inspect(expr, |whole| part(whole).cloned())?;
        self.charge(weight(&value)).map(|()| value)
    }

    pub(super) fn charge(&mut self, items: usize) -> Result<(), String> {
        self.items_made = self.items_made.saturating_add(items);
        if self.is_full() { Err(format!("it makes more than {MOST_ITEMS} items")) } else { Ok(()) }
    }

    /// Whether it has passed the limit on items.
    pub fn is_full(&self) -> bool {
        self.items_made > MOST_ITEMS
    }

    /// Evaluates a closure on `argument`; any other expression ignores it. `|a, b|` splits a tuple.
    pub(super) fn apply(&mut self, body: &'a Expr, argument: Value) -> Result<Value, String> {
        match (body, argument) {
            (Expr::Closure(names, _), argument) if names.len() == 1 => self.apply_to_all(body, [argument]),
            (Expr::Closure(names, _), Value::List(parts)) if names.len() == parts.len() => {
                self.apply_to_all(body, parts)
            }
            (Expr::Closure(names, _), other) => Err(format!("{other} cannot be split into `{}`", names.join(", "))),
            _ => self.eval(body),
        }
    }

    /// Gives a closure as many of `arguments` as it names.
    pub(super) fn apply_to_all(
        &mut self,
        body: &'a Expr,
        arguments: impl IntoIterator<Item = Value>,
    ) -> Result<Value, String> {
        let Expr::Closure(names, body) = body else { return self.eval(body) };
        let outer = self.names.len();
        names.iter().zip(arguments).for_each(|(name, argument)| self.define(name, argument));
        let result = self.eval(body);
        self.names.truncate(outer);
        result
    }

    pub fn truth(&mut self, expr: &'a Expr) -> Result<bool, String> {
        truth(&self.eval(expr)?)
    }

    pub fn integer(&mut self, expr: &'a Expr) -> Result<i128, String> {
        match self.plain_integer(expr) {
            Some(number) => Ok(number),
            None => match self.eval_in_full(expr)? {
                Value::Int(number) => Ok(number),
                other => Err(format!("{other} is not an integer")),
            },
        }
    }

    pub fn real(&mut self, expr: &'a Expr) -> Result<f64, String> {
        real(&self.eval(expr)?)
    }

    /// The length of something about to be made. A negative one is 0, so `n - 3` is always valid.
    pub(super) fn length(&mut self, expr: &'a Expr) -> Result<usize, String> {
        let length = usize::try_from(self.integer(expr)?.max(0)).unwrap_or(usize::MAX);
        self.charge(length).map(|()| length)
    }
}

fn weight(value: &Value) -> usize {
    match value {
        Value::List(items) => items.len() + items.iter().map(weight).sum::<usize>(),
        Value::Text(text) => text.len() / size_of::<Value>(),
        Value::Option(Some(inner)) => weight(inner),
        _ => 0,
    }
}
