//! Reading a signature, and refusing what a harness could not call.

mod generics;
mod parameter;
mod structure;
mod supplied;
#[cfg(test)]
mod tests;
mod types;

use generics::{Bounded, bounded, generic, is_callable};
use parameter::{name_and_type, parameter};
use types::TypeReader;

use super::written::{with_room_for, written};
use super::{Parameter, Passing, Signature, Supplied, Template};
use crate::course::value::Type;
use crate::sys::files::Tree;

impl Signature {
    /// A signature that names no type of a course's own.
    pub fn parse(text: &str) -> Result<Self, String> {
        Self::parse_in(text, &[], &Template::new(&Tree::new(), ""))
    }

    /// `secrets` are the names and types of inputs that only the supplied code sees.
    pub fn parse_in(text: &str, secrets: &[(&str, &str)], template: &Template<'_>) -> Result<Self, String> {
        with_room_for(text, || Self::read(text, secrets, template))
    }

    fn read(text: &str, secrets: &[(&str, &str)], template: &Template<'_>) -> Result<Self, String> {
        let text = text.trim().trim_end_matches(';');
        let item: syn::ItemFn = syn::parse_str(&format!("{text} {{}}"))
            .map_err(|cause| format!("this is not a signature such as `fn name(n: u64) -> u64`: {cause}"))?;
        let (callable, elements): (Vec<_>, Vec<_>) =
            bounded(&item.sig.generics)?.into_iter().partition(|parameter| is_callable(parameter, template));
        let generic = generic(&elements)?;
        let mut reader = TypeReader::new(template, generic.as_ref());
        let (mut parameters, mut supplied) = (Vec::new(), Vec::new());
        for (position, input) in item.sig.inputs.iter().enumerate() {
            let (name, ty) = name_and_type(input)?;
            match Supplied::read(&name, position, ty, &callable, &mut reader)? {
                Some(code) => supplied.push(code),
                None => parameters.push(parameter(name, ty, &mut reader)?),
            }
        }
        let returns = reader.output(&item.sig.output)?;
        for (name, ty) in secrets {
            let invalid = |cause| format!("the secret `{name}` has no valid type: {cause}");
            let ty = with_room_for(ty, || reader.read(&syn::parse_str(ty).map_err(invalid)?))?;
            parameters.push(Parameter::new(*name, ty.owned(), Passing::Secret));
        }
        let declared = |parameter: &Bounded<'_>| {
            format!("{}: {}", parameter.name, Vec::from_iter(parameter.bounds.iter().map(written)).join(" + "))
        };
        let signature = Self {
            name: item.sig.ident.to_string(),
            lifetimes: item.sig.generics.lifetimes().map(written).collect(),
            callable_generics: callable.iter().map(declared).collect(),
            generic,
            parameters,
            supplied,
            returns,
            ..Self::default()
        };
        if signature.parameters.is_empty() {
            Err("the function takes no input: it needs a parameter that is a value, or `secrets`".to_owned())
        } else if signature.answer() == Type::Tuple(Vec::new()) {
            Err("the function gives no answer: it needs a return type or a `&mut` parameter".to_owned())
        } else {
            Ok(signature)
        }
    }
}
