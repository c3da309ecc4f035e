//! From text to [`Expr`], by precedence climbing.

use super::{Expr, Function, Operator};
use crate::course::value::Value;

/// Longer symbols come first, so that `<=` is not read as `<`.
const OPERATORS: [(&str, Operator, u8); 14] = [
    ("||", Operator::Or, 1),
    ("&&", Operator::And, 2),
    ("==", Operator::Equal, 3),
    ("!=", Operator::NotEqual, 3),
    ("<=", Operator::AtMost, 3),
    (">=", Operator::AtLeast, 3),
    ("<", Operator::Less, 3),
    (">", Operator::Greater, 3),
    ("+", Operator::Add, 4),
    ("-", Operator::Subtract, 4),
    ("*", Operator::Multiply, 5),
    ("/", Operator::Divide, 5),
    ("%", Operator::Remainder, 5),
    ("^", Operator::Power, POWER),
];
const POWER: u8 = 6;
/// Bounds the depth of the tree, and with it the recursion over it.
const LONGEST: usize = 1000;

impl Expr {
    pub fn parse(text: &str) -> Result<Self, String> {
        if text.len() > LONGEST {
            return Err(format!("an expression is limited to {LONGEST} characters"));
        }
        let mut parser = Parser { rest: text };
        let expr = parser.binary(0)?;
        if parser.rest.trim().is_empty() { Ok(expr) } else { Err(parser.unexpected("an operator")) }
    }
}

struct Parser<'a> {
    rest: &'a str,
}

impl<'a> Parser<'a> {
    fn eat(&mut self, symbol: &str) -> bool {
        self.rest = self.rest.trim_start();
        self.rest.strip_prefix(symbol).map(|rest| self.rest = rest).is_some()
    }

    fn expect(&mut self, symbol: &str) -> Result<(), String> {
        if self.eat(symbol) { Ok(()) } else { Err(self.unexpected(&format!("`{symbol}`"))) }
    }

    fn unexpected(&self, wanted: &str) -> String {
        match self.rest.trim() {
            "" => format!("the expression ends too early: expected {wanted}"),
            rest => format!("expected {wanted} at `{rest}`"),
        }
    }

    fn word(&mut self) -> &'a str {
        self.rest = self.rest.trim_start();
        let number = self.rest.starts_with(|c: char| c.is_ascii_digit());
        let end = self.rest.find(|c: char| !(c.is_alphanumeric() || c == '_' || number && c == '.'));
        let (word, rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        self.rest = rest;
        word
    }

    fn binary(&mut self, weakest: u8) -> Result<Expr, String> {
        let mut left = self.unary()?;
        loop {
            let ahead = self.rest.trim_start();
            let found = OPERATORS.iter().find(|(symbol, ..)| ahead.starts_with(symbol));
            let Some(&(symbol, operator, strength)) = found.filter(|(.., strength)| *strength >= weakest) else {
                return Ok(left);
            };
            self.eat(symbol);
            let right = self.binary(if strength == POWER { POWER } else { strength + 1 })?;
            left = Expr::Binary(operator, Box::new(left), Box::new(right));
        }
    }

    fn unary(&mut self) -> Result<Expr, String> {
        if self.eat("-") {
            // Folded here because generators evaluate bounds such as `-9` for every item.
            return Ok(match self.binary(POWER)? {
                Expr::Literal(Value::Int(number)) => Expr::Literal(Value::Int(-number)),
                inner => Expr::Negate(Box::new(inner)),
            });
        }
        if self.eat("!") {
            return Ok(Expr::Not(Box::new(self.unary()?)));
        }
        let mut expr = self.atom()?;
        while self.eat("[") {
            expr = Expr::Index(Box::new(expr), Box::new(self.binary(0)?));
            self.expect("]")?;
        }
        Ok(expr)
    }

    fn atom(&mut self) -> Result<Expr, String> {
        if self.eat("[") {
            return self.items("]").map(Expr::List);
        }
        if self.eat("(") {
            let mut items = self.items(")")?;
            return Ok(if items.len() == 1 { items.remove(0) } else { Expr::List(items) });
        }
        if self.eat("|") {
            let name = self.word().to_owned();
            self.expect("|")?;
            return Ok(Expr::Closure(name, Box::new(self.binary(0)?)));
        }
        if let Some(quote) = ["\"", "'"].into_iter().find(|quote| self.eat(quote)) {
            let (text, rest) = self.rest.split_once(quote).ok_or("a text has no closing quote")?;
            self.rest = rest;
            return Ok(Expr::Literal(Value::Text(text.to_owned())));
        }
        match self.word() {
            "" => Err(self.unexpected("a value")),
            "true" => Ok(Expr::Literal(Value::Bool(true))),
            "false" => Ok(Expr::Literal(Value::Bool(false))),
            "none" | "None" => Ok(Expr::Literal(Value::Option(None))),
            word if word.starts_with(|c: char| c.is_ascii_digit()) => number(word).map(Expr::Literal),
            name if self.eat("(") => {
                let arguments = self.items(")")?;
                Ok(Expr::Call(Function::named(name, arguments.len())?, arguments))
            }
            name => Ok(Expr::Name(name.to_owned())),
        }
    }

    fn items(&mut self, close: &str) -> Result<Vec<Expr>, String> {
        let mut items = Vec::new();
        while !self.eat(close) {
            items.push(self.binary(0)?);
            if !self.eat(",") {
                self.expect(close)?;
                break;
            }
        }
        Ok(items)
    }
}

fn number(word: &str) -> Result<Value, String> {
    let digits = word.replace('_', "");
    let value =
        if digits.contains('.') { digits.parse().map(Value::Real).ok() } else { digits.parse().map(Value::Int).ok() };
    value.ok_or_else(|| format!("`{word}` is not a number; a product is written with `*`, as in `2 * n`"))
}
