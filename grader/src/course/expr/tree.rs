//! An expression, once it is parsed.

use std::sync::Arc;

use super::functions::Function;
use crate::course::value::{Tag, Value};

#[derive(Clone, Debug)]
pub enum Expr {
    Literal(Value),
    Name(String),
    List(Vec<Expr>),
    Negate(Box<Expr>),
    Not(Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
    Index(Box<Expr>, Box<Expr>),
    Call(Function, Vec<Expr>),
    /// `value.name`
    Field(Box<Expr>, String),
    /// A struct or a variant, with its fields in the order of the definition.
    Construct(Arc<Tag>, Vec<Expr>),
    /// `|names| body`, as an argument of a call.
    Closure(Vec<String>, Box<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Or,
    And,
    Equal,
    NotEqual,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Power,
}

impl Expr {
    /// The names that it reads from outside itself.
    pub fn free_names(&self) -> Vec<&str> {
        match self {
            Self::Literal(_) => Vec::new(),
            Self::Name(name) => vec![name],
            Self::List(parts) | Self::Call(_, parts) | Self::Construct(_, parts) => {
                parts.iter().flat_map(Self::free_names).collect()
            }
            Self::Negate(inner) | Self::Not(inner) | Self::Field(inner, _) => inner.free_names(),
            Self::Binary(_, left, right) | Self::Index(left, right) => [left.free_names(), right.free_names()].concat(),
            Self::Closure(bound, body) => {
                body.free_names().into_iter().filter(|name| bound.iter().all(|own| own != name)).collect()
            }
        }
    }
}
