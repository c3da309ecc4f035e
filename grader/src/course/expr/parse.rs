//! From text to [`Expr`], by precedence climbing.

use std::sync::Arc;

use super::functions::Function;
use super::tree::{Expr, Operator};
use crate::course::value::{Tag, Value};
use crate::sys::text::did_you_mean;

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
pub(super) const LONGEST: usize = 1000;

impl Expr {
    pub fn parse(text: &str) -> Result<Self, String> {
        Self::parse_with(text, &[])
    }

    /// `tags` are the structs and variants that it can make.
    pub fn parse_with(text: &str, tags: &[Arc<Tag>]) -> Result<Self, String> {
        if text.len() > LONGEST {
            return Err(format!("an expression is limited to {LONGEST} characters"));
        }
        let mut parser = Parser { rest: text, tags };
        let expr = parser.binary(0)?;
        if parser.rest.trim().is_empty() { Ok(expr) } else { Err(parser.unexpected("an operator")) }
    }
}

struct Parser<'a> {
    rest: &'a str,
    tags: &'a [Arc<Tag>],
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
        let in_number = |at: usize, c: char| c == '.' || "+-".contains(c) && self.rest[..at].ends_with(['e', 'E']);
        let is_raw_mark = |at: usize| at == 1 && self.rest.starts_with("r#");
        let is_inside =
            |&(at, c): &(usize, char)| c.is_alphanumeric() || c == '_' || is_raw_mark(at) || number && in_number(at, c);
        let end = self.rest.char_indices().find(|next| !is_inside(next)).map(|(at, _)| at);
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
        loop {
            if self.eat("[") {
                expr = Expr::Index(Box::new(expr), Box::new(self.binary(0)?));
                self.expect("]")?;
            } else if self.eat(".") {
                // `pair.0.1` is read as one word.
                expr = self.word().split('.').fold(expr, |from, name| Expr::Field(Box::new(from), name.to_owned()));
            } else {
                return Ok(expr);
            }
        }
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
            let mut names = vec![self.word().to_owned()];
            while self.eat(",") {
                names.push(self.word().to_owned());
            }
            self.expect("|")?;
            return Ok(Expr::Closure(names, Box::new(self.binary(0)?)));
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
            owner if self.eat("::") => {
                let name = self.word();
                match self.tags.iter().find(|tag| tag.owner == owner && short_name(tag) == name) {
                    Some(tag) => self.construct(tag),
                    None => constant(owner, name).ok_or_else(|| self.unknown(&format!("{owner}::{name}"), Tag::path)),
                }
            }
            name => self.named(name),
        }
    }

    /// A constructor goes before a function of its name.
    fn named(&mut self, name: &str) -> Result<Expr, String> {
        let mut matching = self.tags.iter().filter(|tag| short_name(tag) == name);
        if let Some(tag) = matching.next() {
            return match matching.find(|other| other.owner != tag.owner) {
                Some(other) => Err(format!("write `{}` or `{}`", tag.path(), other.path())),
                None => self.construct(tag),
            };
        }
        if !self.eat("(") {
            return Ok(Expr::Name(name.to_owned()));
        }
        let arguments = self.items(")")?;
        match Function::named(name, arguments.len()) {
            Err(_) if name.starts_with(char::is_uppercase) && !self.tags.is_empty() => {
                Err(self.unknown(name, |tag| short_name(tag).to_owned()))
            }
            function => Ok(Expr::Call(function?, arguments)),
        }
    }

    fn unknown(&self, typed: &str, spell: impl Fn(&Tag) -> String) -> String {
        let known: Vec<String> = self.tags.iter().map(|tag| spell(tag)).collect();
        match known.is_empty() {
            true => format!("there is no `{typed}`"),
            false => format!("there is no `{typed}`; {}", did_you_mean(typed, known.iter().map(String::as_str))),
        }
    }

    fn construct(&mut self, tag: &Arc<Tag>) -> Result<Expr, String> {
        let mut given = Vec::new();
        if self.eat("(") {
            given.extend(self.items(")")?.into_iter().enumerate().map(|(index, field)| (index.to_string(), field)));
        } else if self.eat("{") {
            while !self.eat("}") {
                let name = self.word().to_owned();
                self.expect(":")?;
                given.push((name, self.binary(0)?));
                self.eat(",");
            }
        }
        let mut take = |name| Some(given.swap_remove(given.iter().position(|(own, _)| own == name)?).1);
        match tag.fields.iter().map(&mut take).collect::<Option<_>>() {
            Some(fields) if given.is_empty() => Ok(Expr::Construct(tag.clone(), fields)),
            _ => Err(format!("`{}` is written `{}`", short_name(tag), tag.rust(std::iter::repeat("_".to_owned())))),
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

fn short_name(tag: &Tag) -> &str {
    tag.variant.as_ref().unwrap_or(&tag.owner)
}

fn constant(owner: &str, name: &str) -> Option<Expr> {
    let (most, epsilon) = match owner {
        "f32" => (f32::MAX.into(), f32::EPSILON.into()),
        "f64" => (f64::MAX, f64::EPSILON),
        _ => return None,
    };
    Some(Expr::Literal(Value::Real(match name {
        "NAN" => f64::NAN,
        "INFINITY" => f64::INFINITY,
        "NEG_INFINITY" => f64::NEG_INFINITY,
        "MAX" => most,
        "MIN" => -most,
        "EPSILON" => epsilon,
        _ => return None,
    })))
}

fn number(word: &str) -> Result<Value, String> {
    let digits = word.replace('_', "");
    let value = if digits.contains(['.', 'e', 'E']) {
        digits.parse().map(Value::Real).ok()
    } else {
        digits.parse().map(Value::Int).ok()
    };
    value.ok_or_else(|| format!("`{word}` is not a number; a product is written with `*`, as in `2 * n`"))
}
