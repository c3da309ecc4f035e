//! Whether a value is of a type, and the form that it has there.

use std::sync::Arc;

use super::{Defined, Element, Holder, Integer, Type, Value, deeper};
use crate::protocol::MODULUS;

impl Defined {
    /// Whether `value` was made as one of this very definition's variants. Its fields are not looked at.
    pub fn has(&self, value: &Value) -> bool {
        let Value::Node(node) = value else { return false };
        self.variants().get(node.tag.index).is_some_and(|variant| Arc::ptr_eq(&variant.tag, &node.tag))
    }
}

impl Type {
    /// The type of `value.parts()[index]`, for a `value` of this type.
    pub fn part(&self, value: &Value, index: usize) -> &Self {
        match value {
            Value::Node(node) => &self.fields(&node.tag)[index],
            _ => self.child(index),
        }
    }

    /// Says why `value` is not of this type, if it is not.
    pub fn check(&self, value: &Value) -> Result<(), String> {
        let parts = || value.parts().iter().enumerate().try_for_each(|(at, part)| self.part(value, at).check(part));
        let fits = match (self, value) {
            (Self::Held(Holder::Array(length), _), Value::List(items)) if items.len() != *length => false,
            (Self::Held(_, inner), _) => return inner.check(value),
            (Self::Int(integer), Value::Int(number)) => integer.holds(*number),
            (Self::Element(Element::Number), Value::Int(number)) => number.unsigned_abs() <= u128::from(MODULUS / 2),
            (Self::Element(_), Value::Int(number)) => Integer::I64.holds(*number),
            (Self::Float(_), Value::Int(_) | Value::Real(_)) => true,
            (Self::Bool, Value::Bool(_)) | (Self::Text, Value::Text(_)) => true,
            (Self::Char, Value::Text(text)) => text.chars().count() == 1,
            (Self::Option(_), Value::Option(_)) => return parts(),
            (Self::List(item), Value::List(items)) => return items.iter().try_for_each(|value| item.check(value)),
            (Self::Tuple(types), Value::List(items)) if types.len() == items.len() => return parts(),
            (Self::Defined(defined), Value::Node(node)) if defined.name == node.tag.owner => return deeper(parts),
            _ => false,
        };
        if fits { Ok(()) } else { Err(format!("{value} is not a `{}`", self.rust("T"))) }
    }

    /// Checks `value`, and makes it what Rust would hold: integers become floats where floats
    /// belong, a set loses its repeats, and a map keeps the last value of each key.
    pub fn fit(&self, mut value: Value) -> Result<Value, String> {
        self.check(&value)?;
        if self.holds(|ty| ty.is_unordered() || ty.is_float()) {
            self.settle(&mut value);
        }
        Ok(value)
    }

    fn settle(&self, value: &mut Value) {
        value.for_each_part(self, |part, ty| ty.settle(part));
        match (self.bare(), &mut *value) {
            (Self::Float(float), Value::Int(number)) => *value = Value::Real(float.round(*number as f64)),
            (Self::Float(float), Value::Real(number)) => *number = float.round(*number),
            (_, Value::List(items)) if self.is_unordered() => {
                let is_map = matches!(self.collection(), Some(Holder::Map { .. }));
                let order = |a: &Value, b: &Value| if is_map { a.items()[0].cmp(&b.items()[0]) } else { a.cmp(b) };
                items.reverse();
                items.sort_by(order);
                items.dedup_by(|a, b| order(a, b).is_eq());
            }
            _ => {}
        }
    }
}
