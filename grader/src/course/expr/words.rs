//! A simple formula for a size, in words.

use super::functions::Function;
use super::tree::{Expr, Operator};
use crate::course::value::Value;

impl Expr {
    /// `None` if words would be no plainer than the formula.
    pub fn in_words(&self) -> Option<String> {
        match self {
            Self::Binary(Operator::Add, left, right) => Some(format!("{} plus {}", left.in_words()?, right.product()?)),
            Self::Binary(Operator::Subtract, left, right) => {
                Some(format!("{} minus {}", left.in_words()?, right.product()?))
            }
            Self::Call(function @ (Function::Max | Function::Min), sides) => {
                let [left, right] = &sides[..] else { return None };
                let which = if matches!(function, Function::Max) { "greater" } else { "smaller" };
                Some(format!("the {which} of {} and {}", left.factor()?, right.factor()?))
            }
            other => other.product(),
        }
    }

    fn product(&self) -> Option<String> {
        match self {
            Self::Binary(Operator::Multiply, left, right) => {
                Some(format!("{} times {}", left.product()?, right.factor()?))
            }
            other => other.factor(),
        }
    }

    fn factor(&self) -> Option<String> {
        Some(match self {
            Self::Literal(Value::Int(number)) => number.to_string(),
            Self::Call(function, arguments) => match (function, &arguments[..]) {
                (Function::Len, [of]) => format!("the length of `{}`", of.place()?),
                (Function::Nodes, [of]) => format!("the number of nodes in `{}`", of.place()?),
                (Function::Sum, [Self::Call(each, parts)]) => match summed_lengths(*each, parts) {
                    Some(lists) => format!("the total length of the items of `{lists}`"),
                    None => return None,
                },
                (Function::Sum, [of]) => format!("the sum of `{}`", of.place()?),
                _ => return None,
            },
            other => format!("`{}`", other.place()?),
        })
    }

    /// A name, or a part of one, as Rust writes it.
    fn place(&self) -> Option<String> {
        match self {
            Self::Name(name) => Some(name.clone()),
            Self::Field(of, name) => Some(format!("{}.{name}", of.place()?)),
            Self::Index(of, index) => match &**index {
                Self::Literal(Value::Int(index)) => Some(format!("{}[{index}]", of.place()?)),
                index => Some(format!("{}[{}]", of.place()?, index.place()?)),
            },
            _ => None,
        }
    }
}

/// The `a` of `map(a, |row| len(row))` or of `vec(len(a), |i| len(a[i]))`.
fn summed_lengths(function: Function, arguments: &[Expr]) -> Option<String> {
    let measured = |expr: &Expr| if let Expr::Call(Function::Len, of) = expr { of[0].place() } else { None };
    let [over, Expr::Closure(names, body)] = arguments else { return None };
    let (name, item) = (names.join(", "), measured(body)?);
    match function {
        Function::Map => over.place().filter(|_| item == name),
        Function::Vec => measured(over).filter(|lists| item == format!("{lists}[{name}]")),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_words_say_plainly_is_put_into_words() {
        for (formula, words) in [
            ("len(a) * k + 1", Some("the length of `a` times `k` plus 1")),
            ("max(len(p), len(q[0]))", Some("the greater of the length of `p` and the length of `q[0]`")),
            ("nodes(tree)", Some("the number of nodes in `tree`")),
            ("sum(vec(len(a), |row| len(a[row])))", Some("the total length of the items of `a`")),
            (
                "len(a) + sum(map(a, |row| len(row)))",
                Some("the length of `a` plus the total length of the items of `a`"),
            ),
            ("sum(vec(len(a), |row| len(b[row])))", None),
            ("len(a) * (k + 1)", None),
            ("a - (b - c)", None),
            ("floor(sqrt(k))", None),
        ] {
            assert_eq!(Expr::parse(formula).unwrap().in_words().as_deref(), words, "{formula}");
        }
    }
}
