//! How an input is made: of an edge case, a random group or a family.

use std::sync::Arc;

use super::formula::{Formula, LOWER_SIZES, SIZE};
use super::helper::Helper;
use super::source::Place;
use super::structure::{Caller, Methods};
use crate::course::expr::{Rng, Scope};
use crate::course::signature::Signature;
use crate::course::value::Value;
use crate::error::Result;
use crate::sys::digest::Digest;

/// How to make an input of a given size.
#[derive(Clone, Debug)]
pub struct Recipe {
    pub maker: Maker,
    pub place: Place,
    /// Seeds it by what it says and not by where it stands, so that dropping a hidden group
    /// changes no other.
    pub identity: Digest,
    /// Its n sets the variables, and is not the size of its inputs.
    pub sets_variables: bool,
}

impl Recipe {
    pub fn new(maker: Maker, place: Place, identity: Digest) -> Self {
        Self { maker, place, identity, sets_variables: false }
    }

    pub fn caller(&self) -> Option<&Caller> {
        if let Maker::Calls(caller) = &self.maker { Some(caller) } else { None }
    }

    /// The methods that its sequences can call.
    pub fn calls(&self) -> Methods {
        self.caller().map(|caller| caller.methods).unwrap_or_default()
    }

    /// A hidden recipe must not draw the values of a public one that reads the same.
    pub fn hidden_if(self, hidden: bool) -> Self {
        Self { identity: if hidden { self.identity.and("hidden") } else { self.identity }, ..self }
    }
}

#[derive(Clone, Debug)]
pub enum Maker {
    /// Named expressions, each after those that it reads.
    Expressions(Vec<(String, Formula)>),
    Generator(Helper),
    /// A sequence of calls on a structure.
    Calls(Arc<Caller>),
}

pub struct EdgeCase {
    pub recipe: Recipe,
    /// What the spec says the reference gives.
    pub expect: Option<Value>,
}

pub struct RandomGroup {
    pub recipe: Recipe,
    /// The `n` of each case.
    pub sizes: Vec<u64>,
    pub hidden: bool,
}

/// Evaluates `steps` into a tuple of arguments.
pub fn evaluate(steps: &[(String, Formula)], signature: &Signature, n: u64, rng: Rng) -> Result<Value> {
    let size = Value::Int(n.into());
    let mut scope = Scope::new(rng, [(SIZE, &size)]);
    for (name, formula) in steps {
        let value =
            scope.eval(&formula.expr).and_then(|value| match signature.parameters.iter().find(|p| p.name == *name) {
                Some(parameter) => parameter.ty.fit(value),
                None => Ok(value),
            });
        let value = value.map_err(|cause| match format!("`{name}`, for n = {n}: {cause}") {
            // An edge case is made at n = 0, and has no sizes.
            cause if scope.is_full() && n > 0 => formula.place.error_then(cause, LOWER_SIZES),
            cause => formula.place.error(cause),
        })?;
        scope.define(name, value);
    }
    Ok(Value::List(signature.parameters.iter().filter_map(|parameter| scope.take(&parameter.name)).collect()))
}
