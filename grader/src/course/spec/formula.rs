//! What a spec refers to by text: an expression, or a function of the reference crate.

use super::file::Text;
use super::source::{Place, Source};
use crate::course::expr::{Expr, Rng, Scope};
use crate::course::signature::Signature;
use crate::course::value::Value;
use crate::error::Result;
use crate::sys::digest::Digest;
use crate::sys::text::did_you_mean;

/// An expression whose names are all known.
#[derive(Clone, Debug)]
pub struct Formula {
    pub expr: Expr,
    pub text: String,
    pub place: Place,
}

impl Formula {
    pub fn new(parsed: Result<Expr, String>, text: String, place: Place, names: &[&str]) -> Result<Self> {
        let expr = parsed.map_err(|cause| place.error(format!("in `{text}`: {cause}")))?;
        if let Some(unknown) = expr.free_names().into_iter().find(|name| !names.contains(name)) {
            let next = did_you_mean(unknown, names.iter().copied());
            return Err(place.error_then(format!("in `{text}`: unknown name `{unknown}`"), next));
        }
        Ok(Self { expr, text, place })
    }

    pub fn parse(source: Source<'_>, text: &Text, names: &[&str]) -> Result<Self> {
        Self::new(Expr::parse(text.get_ref()), text.get_ref().clone(), source.at(text), names)
    }

    /// Evaluates it with `read`, which is one of the methods of [`Scope`].
    pub fn eval<'a, T>(
        &'a self,
        names: impl IntoIterator<Item = (&'a str, &'a Value)>,
        read: impl FnOnce(&mut Scope<'a>, &'a Expr) -> Result<T, String>,
    ) -> Result<T> {
        read(&mut Scope::new(Rng::new(Digest::from([1; 32])), names), &self.expr)
            .map_err(|cause| self.place.error(format!("in `{}`: {cause}", self.text)))
    }
}

/// A checker or a generator.
#[derive(Clone, Debug)]
pub struct Helper {
    pub module: String,
    pub signature: Box<Signature>,
    pub place: Place,
}

impl Helper {
    pub fn new(source: Source<'_>, path: &Text, signature: impl FnOnce(&str) -> Signature) -> Result<Self> {
        let is_name = |word: &str| syn::parse_str::<syn::Ident>(word).is_ok_and(|name| name == word);
        let place = source.at(path);
        match path.get_ref().split_once("::") {
            Some((module, name)) if is_name(module) && is_name(name) => {
                Ok(Self { module: module.to_owned(), signature: Box::new(signature(name)), place })
            }
            _ => Err(place.error("name it as `module::function`, for a function in reference/src/module.rs")),
        }
    }
}
