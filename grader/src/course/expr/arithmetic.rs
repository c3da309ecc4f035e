//! The operators, and reading a value as what one needs.

use std::cmp::Ordering;

use super::tree::Operator;
use crate::course::value::Value;

pub fn list(value: &Value) -> Result<&[Value], String> {
    match value {
        Value::List(items) => Ok(items),
        other => Err(format!("{other} is not a list")),
    }
}

pub fn truth(value: &Value) -> Result<bool, String> {
    match value {
        Value::Bool(flag) => Ok(*flag),
        other => Err(format!("{other} is neither true nor false")),
    }
}

pub fn real(value: &Value) -> Result<f64, String> {
    match value {
        Value::Int(number) => Ok(*number as f64),
        Value::Real(number) => Ok(*number),
        other => Err(format!("{other} is not a number")),
    }
}

/// A total order, in which integers and decimal numbers mix.
pub fn order(left: &Value, right: &Value) -> Ordering {
    match (left, right) {
        (Value::Int(a), Value::Real(_)) => Value::Real(*a as f64).cmp(right),
        (Value::Real(_), Value::Int(b)) => left.cmp(&Value::Real(*b as f64)),
        _ => left.cmp(right),
    }
}

/// `None` if it overflows or has no result, and for an operator that gives no number.
#[inline]
pub fn exact(operator: Operator, a: i128, b: i128) -> Option<i128> {
    match operator {
        Operator::Add => a.checked_add(b),
        Operator::Subtract => a.checked_sub(b),
        Operator::Multiply => a.checked_mul(b),
        Operator::Divide => a.checked_div_euclid(b),
        Operator::Remainder => a.checked_rem_euclid(b),
        Operator::Power => a.checked_pow(b.try_into().ok()?),
        _ => None,
    }
}

pub fn arithmetic(operator: Operator, left: &Value, right: &Value) -> Result<Value, String> {
    let compare = |test: fn(Ordering) -> bool| Ok(Value::Bool(test(order(left, right))));
    let inexact: fn(f64, f64) -> f64 = match operator {
        Operator::Equal => return compare(Ordering::is_eq),
        Operator::NotEqual => return compare(Ordering::is_ne),
        Operator::Less => return compare(Ordering::is_lt),
        Operator::AtMost => return compare(Ordering::is_le),
        Operator::Greater => return compare(Ordering::is_gt),
        Operator::AtLeast => return compare(Ordering::is_ge),
        Operator::And => return Ok(Value::Bool(truth(left)? && truth(right)?)),
        Operator::Or => return Ok(Value::Bool(truth(left)? || truth(right)?)),
        Operator::Add => |a, b| a + b,
        Operator::Subtract => |a, b| a - b,
        Operator::Multiply => |a, b| a * b,
        Operator::Divide => |a, b| a / b,
        Operator::Remainder => f64::rem_euclid,
        Operator::Power => f64::powf,
    };
    let result = match (left, right) {
        (Value::Int(a), Value::Int(b)) => exact(operator, *a, *b).map(Value::Int),
        _ => Some(inexact(real(left)?, real(right)?)).filter(|number| number.is_finite()).map(Value::Real),
    };
    result.ok_or_else(|| {
        format!("arithmetic on {left} and {right} overflows, divides by zero or has a negative exponent")
    })
}
