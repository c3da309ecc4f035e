//! `[variables]`: the sizes that a bound is written in, where n alone will not do.

use std::collections::BTreeMap;
use std::fmt;

use toml::Spanned;

use super::Formula;
use super::file::{Text, VariableFile};
use super::source::{Place, Source};
use crate::course::expr::{Expr, Scope};
use crate::course::signature::Signature;
use crate::course::value::{Type, Value};
use crate::error::Result;
use crate::sys::text::{listed, thousands};

/// Each one adds a measurement to every family.
const MOST_VARIABLES: usize = 4;

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    pub size: Formula,
    pub words: String,
}

/// In the order in which they are written.
pub fn read(
    source: Source<'_>,
    written: &BTreeMap<Text, VariableFile>,
    signature: &Signature,
) -> Result<Vec<Variable>> {
    let parameters = signature.parameter_names();
    let mut written = Vec::from_iter(written);
    written.sort_by_key(|(key, _)| key.span().start);
    let mut variables = Vec::new();
    for (key, file) in written {
        let (name, place) = (spelling(source, key), source.at(key));
        let is_other_thing = |own: &str, ty: &Type| own == name && !matches!(ty.bare(), Type::Int(_));
        if !name.is_ascii() || !matches!(Expr::parse(name), Ok(Expr::Name(_))) {
            return Err(place.error(format!("`{name}` cannot name a variable: use a letter or a word")));
        } else if signature.parameters.iter().any(|parameter| is_other_thing(&parameter.name, &parameter.ty)) {
            return Err(place.error_then(format!("`{name}` is a parameter, and no number"), "rename the variable"));
        } else if variables.len() == MOST_VARIABLES {
            return Err(place.error(format!("a spec has at most {MOST_VARIABLES} variables")));
        }
        let size = Formula::parse(source, &file.size, &parameters)?;
        variables.push(Variable { name: name.to_owned(), size, words: file.words.trim().to_owned() });
    }
    Ok(variables)
}

/// A key as it was typed. Reading a spec puts it in lower case.
pub fn spelling<'a>(source: Source<'a>, key: &Spanned<String>) -> &'a str {
    source.text[key.span()].trim_matches(['"', '\''])
}

/// Such as "V + E".
pub fn sum_of_names(variables: &[Variable]) -> String {
    Vec::from_iter(variables.iter().map(|variable| variable.name.as_str())).join(" + ")
}

/// The size of a whole input.
pub fn sum(variables: &[Variable], place: Place) -> Result<Formula> {
    let text = Vec::from_iter(variables.iter().map(|variable| format!("({})", variable.size.text))).join(" + ");
    let names: Vec<&str> = variables.iter().flat_map(|variable| variable.size.expr.free_names()).collect();
    Formula::new(Expr::parse(&text), text, place, &names)
}

/// The names that a budget can use.
pub fn names(variables: &[Variable]) -> Vec<&str> {
    if variables.is_empty() { vec!["n"] } else { variables.iter().map(|variable| variable.name.as_str()).collect() }
}

/// The value of each variable on one input, or else its n.
pub struct VariableSizes(pub Vec<(String, u64)>);

impl VariableSizes {
    pub fn plain(n: u64) -> Self {
        Self(vec![("n".to_owned(), n)])
    }

    pub fn eval(&self, formula: &Formula) -> Result<u64> {
        let values = Vec::from_iter(self.0.iter().map(|(name, size)| (name.as_str(), Value::Int((*size).into()))));
        Ok(formula.eval(values.iter().map(|(name, value)| (*name, value)), Scope::real)? as u64)
    }
}

impl fmt::Display for VariableSizes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&listed(self.0.iter().map(|(name, size)| format!("{name} = {}", thousands(*size)))))
    }
}
