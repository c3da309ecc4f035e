//! The small expression language of specs: generators, preconditions, sizes and budgets.

mod eval;
mod functions;
mod parse;
mod rng;

pub use eval::Scope;
use functions::Function;
pub use rng::Rng;

use super::value::Value;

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
    /// `|name| body`, as the last argument of a call.
    Closure(String, Box<Expr>),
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
            Self::List(parts) | Self::Call(_, parts) => parts.iter().flat_map(Self::free_names).collect(),
            Self::Negate(inner) | Self::Not(inner) => inner.free_names(),
            Self::Binary(_, left, right) | Self::Index(left, right) => [left.free_names(), right.free_names()].concat(),
            Self::Closure(bound, body) => body.free_names().into_iter().filter(|name| name != bound).collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sys::digest::Digest;

    fn eval(text: &str) -> Result<Value, String> {
        let n = Value::Int(5);
        Scope::new(Rng::new(Digest::of("")), [("n", &n)]).eval(&Expr::parse(text)?)
    }

    #[test]
    fn expressions_mean_what_they_say() {
        for text in [
            "1 + 2 * 3^2 == 19 && -2^2 == -4 && 2^3^2 == 512",
            "2^64 - 1 == 18_446_744_073_709_551_615",
            "7 / 2 == 3 && -7 / 2 == -4 && -7 % 2 == 1 && 7 / 2.0 == 3.5",
            "ceil(log2(n)) == 3 && floor(sqrt(n)) == 2 && log2(0) == 0",
            "vec(3, |i| i * n) == [0, 5, 10] && concat([1], [], [2]) == [1, 2]",
            "is_sorted(sort(vec(50, int(0, 9)))) && !is_sorted([2, 1])",
            "sort(shuffle(vec(9, |i| i))) == vec(9, |i| i) && reverse([1, 2]) == [2, 1]",
            "all(vec(99, int(-1, 1)), |x| abs(x) <= 1) && sum([1, 2]) == 3",
            "len(text(n, 'ab')) == 5 && text(2, 'é') == \"éé\" && concat('a', 'b') == 'ab'",
            "if(n > 9, [][0], max(1, n, 2)) == 5 && min([4, 3]) == 3 && (1, 2)[1] == 2",
            "some(1) != none && contains([1, 2], pick([1, 2])) && choose(4) == 4",
            "true || 1 / 0 == 1",
        ] {
            assert_eq!(eval(text), Ok(Value::Bool(true)), "{text}");
        }
    }

    #[test]
    fn mistakes_are_named() {
        for (text, cause) in [
            ("vek(n, 1)", "did you mean `vec`?"),
            ("int(1)", "int(low, high)"),
            ("int(2, 1)", "is empty"),
            ("1 +", "ends too early"),
            ("(1", "`)`"),
            ("2^200", "overflows"),
            ("vec(10^9, 0)", "more than"),
            ("vec(10^4, vec(10^4, 0))", "more than"),
            ("len(3)", "not a list"),
            ("all([vec(10^4, 0)], |row| vec(10^4, row) == [])", "more than"),
        ] {
            let error = eval(text).unwrap_err();
            assert!(error.contains(cause), "{text}: {error}");
        }
    }
}
