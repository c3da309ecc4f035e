//! A test on an exercise's arguments: an expression, or a function of the reference crate.

use super::file::Text;
use super::inputs::Reader;
use super::source::Place;
use super::{Formula, Helper};
use crate::error::Result;

pub enum Condition {
    Formula(Formula),
    Rust(Helper),
}

impl Condition {
    pub(super) fn parse(reader: Reader<'_>, written: &Text) -> Result<Self> {
        let (Reader { source, signature }, text) = (reader, written.get_ref());
        // No expression is a bare path that starts in lower case, but for a float's constants.
        let is_path = text.contains("::")
            && text.starts_with(|c: char| !c.is_uppercase())
            && text.chars().all(|c| c.is_alphanumeric() || "_:".contains(c));
        if is_path {
            return Helper::new(source, written, |name| signature.for_condition(name)).map(Self::Rust);
        }
        reader.formula(text, source.at(written), &signature.parameter_names()).map(Self::Formula)
    }

    pub fn place(&self) -> &Place {
        match self {
            Self::Formula(formula) => &formula.place,
            Self::Rust(helper) => &helper.place,
        }
    }
}

impl std::fmt::Display for Condition {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Formula(formula) => f.write_str(&formula.text),
            Self::Rust(helper) => write!(f, "{}::{}", helper.module, helper.signature.name),
        }
    }
}
