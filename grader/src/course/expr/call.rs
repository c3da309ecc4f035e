//! What each function does.

use std::collections::BTreeSet;

use super::arithmetic::{arithmetic, list, order, real, truth};
use super::functions::Function;
use super::tree::Operator;
use super::{Expr, Scope};
use crate::course::value::Value;
use crate::protocol::MODULUS;

impl<'a> Scope<'a> {
    /// The number of `arguments` was checked when they were parsed.
    pub(super) fn call(&mut self, function: Function, arguments: &'a [Expr]) -> Result<Value, String> {
        let argument = |index: usize| &arguments[index];
        Ok(match function {
            Function::Int => {
                let (low, high) = (self.integer(argument(0))?, self.integer(argument(1))?);
                if low > high {
                    return Err(format!("the range of `int({low}, {high})` is empty"));
                }
                Value::Int(self.rng.between(low, high))
            }
            Function::Wide => Value::Int(i128::from((self.rng.word() >> 3) % MODULUS) - i128::from(MODULUS / 2)),
            Function::Choose => {
                let chosen = self.rng.index(arguments.len());
                self.eval(argument(chosen))?
            }
            Function::Pick => {
                let word = u128::from(self.rng.word());
                self.copy(argument(0), |from| {
                    let items = list(from)?;
                    items.get(((word * items.len() as u128) >> 64) as usize).ok_or("`pick` got an empty list".into())
                })?
            }
            Function::Vec => {
                let length = self.length(argument(0))?;
                let mut items = Vec::with_capacity(length);
                for index in 0..length {
                    items.push(self.apply(argument(1), Value::Int(index as i128))?);
                }
                Value::List(items)
            }
            Function::Text => {
                let length = self.length(argument(0))?;
                let alphabet: Vec<char> = match self.eval(argument(1))? {
                    Value::Text(text) if !text.is_empty() => text.chars().collect(),
                    other => return Err(format!("{other} is not an alphabet such as 'abc'")),
                };
                Value::Text((0..length).map(|_| alphabet[self.rng.index(alphabet.len())]).collect())
            }
            Function::Sort => self.rearrange(argument(0), |_, items| items.sort_by(order))?,
            Function::Reverse => self.rearrange(argument(0), |_, items| items.reverse())?,
            Function::Shuffle => self.rearrange(argument(0), |scope, items| scope.rng.shuffle(items))?,
            Function::Concat => self.concat(arguments)?,
            Function::Some => Value::Option(Some(Box::new(self.eval(argument(0))?))),
            Function::If => {
                let branch = if self.truth(argument(0))? { 1 } else { 2 };
                self.eval(argument(branch))?
            }
            Function::Len => Value::Int(self.inspect(argument(0), |value| match value {
                Value::Text(text) => Ok(text.chars().count()),
                other => Ok(list(other)?.len()),
            })? as i128),
            Function::Min => self.operands(arguments)?.into_iter().min_by(order).ok_or("`min` got an empty list")?,
            Function::Max => self.operands(arguments)?.into_iter().max_by(order).ok_or("`max` got an empty list")?,
            Function::Sum => self.inspect(argument(0), |items| {
                list(items)?.iter().try_fold(Value::Int(0), |sum, item| arithmetic(Operator::Add, &sum, item))
            })?,
            Function::Abs => match self.eval(argument(0))? {
                Value::Int(number) => Value::Int(number.saturating_abs()),
                other => Value::Real(real(&other)?.abs()),
            },
            Function::Log2 => Value::Real(self.real(argument(0))?.max(1.0).log2()),
            Function::Sqrt => Value::Real(self.real(argument(0))?.max(0.0).sqrt()),
            Function::Floor => Value::Int(self.real(argument(0))?.floor() as i128),
            Function::Ceil => Value::Int(self.real(argument(0))?.ceil() as i128),
            Function::All => {
                for item in self.items(argument(0))? {
                    if !truth(&self.apply(argument(1), item)?)? {
                        return Ok(Value::Bool(false));
                    }
                }
                Value::Bool(true)
            }
            Function::Contains => {
                let item = self.eval(argument(1))?;
                Value::Bool(self.inspect(argument(0), |items| Ok(list(items)?.contains(&item)))?)
            }
            Function::IsSorted => Value::Bool(self.inspect(argument(0), |items| Ok(list(items)?.is_sorted()))?),
            Function::Real => {
                let (low, high) = (self.real(argument(0))?, self.real(argument(1))?);
                if !(0.0..f64::INFINITY).contains(&(high - low)) {
                    return Err(format!("the range of `real({low}, {high})` is empty, or has no end"));
                }
                Value::Real(low + (high - low) * self.rng.fraction())
            }
            Function::Points => {
                let count = self.length(argument(0))?;
                let point = |_| Ok(Value::List(vec![self.eval(argument(1))?, self.eval(argument(1))?]));
                Value::List((0..count).map(point).collect::<Result<_, String>>()?)
            }
            Function::Map => {
                let items = self.items(argument(0))?.into_iter();
                Value::List(items.map(|item| self.apply(argument(1), item)).collect::<Result<_, _>>()?)
            }
            Function::Filter => {
                let mut kept = Vec::new();
                for item in self.items(argument(0))? {
                    kept.extend(truth(&self.apply(argument(1), item.clone())?)?.then_some(item));
                }
                Value::List(kept)
            }
            Function::Distinct => {
                let (mut items, mut seen) = (self.items(argument(0))?, BTreeSet::new());
                items.retain(|item| seen.insert(item.clone()));
                Value::List(items)
            }
            Function::Nest => self.nest(argument(0), argument(1), argument(2), argument(3))?,
            Function::Nodes => Value::Int(self.inspect(argument(0), |value| Ok(value.nodes()))? as i128),
            Function::Graph(function) => self.graph(function, arguments)?,
        })
    }

    /// The items of a list, or the characters of a text.
    pub(super) fn items(&mut self, expr: &'a Expr) -> Result<Vec<Value>, String> {
        match self.eval(expr)? {
            Value::List(items) => Ok(items),
            Value::Text(text) => Ok(text.chars().map(|c| Value::Text(c.into())).collect()),
            other => Err(format!("{other} is not a list")),
        }
    }

    fn rearrange(&mut self, expr: &'a Expr, change: impl FnOnce(&mut Self, &mut [Value])) -> Result<Value, String> {
        match self.eval(expr)? {
            Value::List(mut items) => {
                change(self, &mut items);
                Ok(Value::List(items))
            }
            Value::Text(text) => {
                let mut letters: Vec<Value> = text.chars().map(|c| Value::Text(c.into())).collect();
                change(self, &mut letters);
                join(letters)
            }
            other => Err(format!("{other} is not a list")),
        }
    }

    fn concat(&mut self, parts: &'a [Expr]) -> Result<Value, String> {
        join(parts.iter().map(|part| self.eval(part)).collect::<Result<_, _>>()?)
    }

    /// Several arguments, or the items of a single one.
    fn operands(&mut self, arguments: &'a [Expr]) -> Result<Vec<Value>, String> {
        match arguments {
            [only] => self.items(only),
            several => several.iter().map(|argument| self.eval(argument)).collect(),
        }
    }
}

/// Lists end to end, or texts end to end.
fn join(parts: Vec<Value>) -> Result<Value, String> {
    let mut parts = parts.into_iter();
    let first = parts.next().unwrap_or(Value::Text(String::new()));
    parts.try_fold(first, |joined, part| match (joined, part) {
        (Value::Text(text), Value::Text(more)) => Ok(Value::Text(text + &more)),
        (Value::List(mut items), Value::List(more)) => {
            items.extend(more);
            Ok(Value::List(items))
        }
        (joined, part) => Err(format!("{joined} and {part} cannot be joined")),
    })
}
