//! Reading a bound in the notations of a blackboard.

use super::recurrence::not_master;
use super::{Bound, Class, Pace, Recurrence};

/// Each spelling, and the one that the parser knows.
#[rustfmt::skip]
const SPELLINGS: [(&str, &str); 31] = [
    ("**", "^"), ("²", "^2"), ("³", "^3"), ("⁴", "^4"), ("ⁿ", "^n"), ("₂", "2"), ("₃", "3"),
    ("·", "*"), ("⋅", "*"), ("×", "*"), ("−", "-"), (",", "."), ("≤", "="), ("<=", "="),
    ("{", "("), ("}", ")"), ("\\", ""), ("_", ""), ("⌊", ""), ("⌋", ""), ("⌈", ""), ("⌉", ""),
    ("floor", ""), ("ceil", ""), ("theta", ""), ("θ", ""), ("o(", "("), ("o (", "("),
    ("lg", "log"), ("ln", "log"), ("√", "sqrt"),
];
/// Bounds the recursion of the parser too.
pub(super) const LONGEST: usize = 200;

impl Bound {
    pub fn parse(written: &str) -> Result<Self, String> {
        let text = SPELLINGS.iter().fold(written.to_lowercase(), |text, (from, to)| text.replace(from, to));
        let right_side = text.split_once('=').map(|(_, right)| right);
        let mut parser = Parser { rest: right_side.unwrap_or(&text) };
        let terms = if text.len() > LONGEST { Err(None) } else { parser.terms() };
        let split = |terms: Vec<Term>| {
            let (calls, rest): (Vec<Term>, Vec<Term>) = terms.into_iter().partition(|term| term.call.is_some());
            if parser.rest.trim().is_empty() { Ok((calls, total(&rest)?)) } else { Err(None) }
        };
        let (calls, work) = terms.and_then(split).map_err(|cause| {
            cause.unwrap_or_else(|| {
                format!(
                    "cannot read `{written}`: write a class such as `n log n`, `n^log2(3)` or `2^n`, or a recurrence such \
                     as `T(n) = 2T(n/2) + n`. The only variable is n. For a function, `size` defines it and \
                     [variables] names others"
                )
            })
        })?;
        let recurrence = recurrence(&calls, work.class)?;
        let class = recurrence.map_or(Ok(work.class), Recurrence::solve)?;
        if class < Class::CONSTANT {
            Err(format!("`{written}` shrinks as n grows"))
        } else {
            Ok(Self { class, recurrence, shown: None })
        }
    }
}

/// `factor · class`, perhaps times a recursive call on this fraction of n.
#[derive(Clone, Copy)]
struct Term {
    factor: f64,
    class: Class,
    call: Option<f64>,
}

impl Term {
    fn constant(factor: f64) -> Self {
        Self { factor, class: Class::CONSTANT, call: None }
    }

    fn of(class: Class) -> Self {
        Self { factor: 1.0, class, call: None }
    }

    fn times(self, other: Self) -> Self {
        let (a, b) = (self.class, other.class);
        let class = Class {
            factorials: a.factorials + b.factorials,
            base: a.base * b.base,
            power: a.power + b.power,
            logs: a.logs + b.logs,
            loglogs: a.loglogs + b.loglogs,
        };
        Self { factor: self.factor * other.factor, class, call: self.call.or(other.call) }
    }

    fn raised(self, to: f64) -> Self {
        let a = self.class;
        let class = Class {
            factorials: a.factorials * to,
            base: a.base.powf(to),
            power: a.power * to,
            logs: a.logs * to,
            loglogs: a.loglogs * to,
        };
        Self { factor: self.factor.powf(to), class, call: self.call }
    }
}

const LINEAR: Class = Class::of(1.0, 0.0);

/// An error is `None` where all there is to say is that the text cannot be read.
type Parsed<T = Term> = Result<T, Option<String>>;

struct Parser<'a> {
    rest: &'a str,
}

impl Parser<'_> {
    fn eat(&mut self, symbol: &str) -> bool {
        self.rest = self.rest.trim_start();
        self.rest.strip_prefix(symbol).map(|rest| self.rest = rest).is_some()
    }

    fn number(&mut self) -> Option<f64> {
        let end = self.rest.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(self.rest.len());
        let number = self.rest[..end].parse().ok()?;
        self.rest = &self.rest[end..];
        Some(number)
    }

    fn terms(&mut self) -> Parsed<Vec<Term>> {
        let mut terms = vec![self.product()?];
        while let Some(sign) = [("+", 1.0), ("-", -1.0)].into_iter().find(|(symbol, _)| self.eat(symbol)) {
            terms.push(self.product()?.times(Term::constant(sign.1)));
        }
        Ok(terms)
    }

    fn product(&mut self) -> Parsed {
        let mut product = self.power()?;
        loop {
            if self.eat("/") {
                product = product.times(self.power()?.raised(-1.0));
            } else if self.eat("*") || !(self.rest.is_empty() || self.rest.starts_with([')', '+', '-'])) {
                product = product.times(self.power()?);
            } else {
                return Ok(product);
            }
        }
    }

    fn power(&mut self) -> Parsed {
        let base = self.atom()?;
        if self.eat("!") {
            return if base.class == LINEAR {
                Ok(Term::of(Class { factorials: 1.0, ..Class::CONSTANT }))
            } else {
                Err(None)
            };
        }
        if !self.eat("^") {
            return Ok(base);
        }
        match self.atom()? {
            Term { class: Class::CONSTANT, factor, .. } => Ok(base.raised(factor)),
            Term { class: LINEAR, factor, .. } if base.class == Class::CONSTANT => {
                Ok(Term::of(Class { base: base.factor.powf(factor), ..Class::CONSTANT }))
            }
            _ => Err(None),
        }
    }

    fn atom(&mut self) -> Parsed {
        if self.eat("(") {
            let inner = total(&self.terms()?)?;
            if self.eat(")") { Ok(inner) } else { Err(None) }
        } else if self.eat("t(") {
            self.call()
        } else if self.eat("log") {
            self.logarithm()
        } else if self.eat("sqrt") {
            Ok(self.atom()?.raised(0.5))
        } else if self.eat("n") {
            Ok(Term::of(LINEAR))
        } else if self.eat("c") {
            Ok(Term::constant(1.0))
        } else {
            self.number().map(Term::constant).ok_or(None)
        }
    }

    fn call(&mut self) -> Parsed {
        let size = self.product()?;
        if size.class == LINEAR && size.factor > 0.0 && self.eat(")") {
            Ok(Term { call: Some(size.factor), ..Term::constant(1.0) })
        } else {
            Err(Some(not_master("the size does not shrink by a factor, as in T(n/2)")))
        }
    }

    fn logarithm(&mut self) -> Parsed {
        let base = self.number().unwrap_or(2.0);
        let exponent = if self.eat("^") { self.number().ok_or(None)? } else { 1.0 };
        let of = self.atom()?;
        let logarithm = match of.class.pace() {
            // As in `log 2n`.
            _ if of.class == Class::CONSTANT && self.rest.starts_with('n') && self.eat("n") => {
                Term::of(Class::of(0.0, 1.0))
            }
            Pace::Polynomial => Term::of(Class::of(0.0, 1.0)),
            _ if of.class == Class::CONSTANT => Term::constant(of.factor.log(base)),
            Pace::Logarithmic if of.class.logs > 0.0 => Term::of(Class { loglogs: 1.0, ..Class::CONSTANT }),
            Pace::Logarithmic => {
                return Err(Some("log log log n grows too slowly to measure: write `log log n` in its place".into()));
            }
            Pace::Exponential => return Err(None),
        };
        Ok(logarithm.raised(exponent))
    }
}

/// A sum as one term: its value if it is a number, or else the part that grows fastest.
fn total(terms: &[Term]) -> Parsed {
    let is_finite = |term: &Term| {
        [term.factor, term.class.power, term.class.logs, term.class.loglogs, term.class.base]
            .iter()
            .all(|x| x.is_finite())
    };
    match terms {
        _ if !terms.iter().all(is_finite) => Err(None),
        [] => Ok(Term::constant(1.0)),
        [only] => Ok(*only),
        _ if terms.iter().any(|term| term.call.is_some()) => Err(None),
        _ => {
            let class = terms
                .iter()
                .fold(terms[0].class, |largest, term| if term.class > largest { term.class } else { largest });
            let factor: f64 = terms.iter().filter(|term| term.class == class).map(|term| term.factor).sum();
            if factor > 0.0 { Ok(Term { factor, class, call: None }) } else { Err(None) }
        }
    }
}

fn recurrence(calls: &[Term], work: Class) -> Result<Option<Recurrence>, String> {
    let Some(fraction) = calls.first().and_then(|term| term.call) else { return Ok(None) };
    if calls.iter().any(|term| term.class != Class::CONSTANT || !term.factor.is_finite()) {
        Err(not_master("the number of calls is not constant"))
    } else if calls.iter().any(|term| term.call != Some(fraction)) {
        Err(not_master("the calls have different sizes"))
    } else {
        Ok(Some(Recurrence { calls: calls.iter().map(|term| term.factor).sum(), divisor: 1.0 / fraction, work }))
    }
}
