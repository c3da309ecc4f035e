//! A function of the reference crate that a spec names.

use super::file::Text;
use super::source::{Place, Source};
use crate::course::signature::Signature;
use crate::error::Result;

/// A checker, a generator or a precondition.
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
