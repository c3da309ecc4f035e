//! Reading a signature, and refusing what a harness could not call.

use syn::spanned::Spanned;

use super::supplied::{Bounded, Supplied, last_segment};
use super::template::Template;
use super::types::{TypeReader, lifetime};
use super::{Generic, Parameter, Passing, Signature};
use crate::course::value::{Element, Holder, Type};
use crate::sys::files::Tree;

const RING_BOUNDS: [&str; 2] = ["Ring", "Field"];
const KEY_BOUNDS: [&str; 8] = ["Ord", "PartialOrd", "Eq", "PartialEq", "Clone", "Copy", "Debug", "Hash"];

impl Signature {
    /// A signature that names no type of a course's own.
    pub fn parse(text: &str) -> Result<Self, String> {
        Self::parse_in(text, &[], &Template::new(&Tree::new(), ""))
    }

    /// `secrets` are the names and types of inputs that only the supplied code sees.
    pub fn parse_in(text: &str, secrets: &[(&str, &str)], template: &Template<'_>) -> Result<Self, String> {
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
                None => parameters.push(typed(name, ty, &mut reader)?),
            }
        }
        let returns = reader.output(&item.sig.output)?;
        for (name, ty) in secrets {
            let ty = syn::parse_str(ty).map_err(|cause| format!("the secret `{name}` has no valid type: {cause}"))?;
            parameters.push(Parameter::new(*name, reader.read(&ty)?.owned(), Passing::Secret));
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

pub(super) fn written(node: &impl Spanned) -> String {
    node.span().source_text().unwrap_or_default()
}

pub(super) fn bounded(generics: &syn::Generics) -> Result<Vec<Bounded<'_>>, String> {
    let own = |parameter: &'_ syn::TypeParam| parameter.ident.to_string();
    let mut all: Vec<_> =
        generics.type_params().map(|it| Bounded { name: own(it), bounds: it.bounds.iter().collect() }).collect();
    for predicate in generics.where_clause.iter().flat_map(|clause| &clause.predicates) {
        let unknown = || format!("`{}` is not a bound on a type parameter", written(predicate));
        let syn::WherePredicate::Type(on) = predicate else { return Err(unknown()) };
        all.iter_mut().find(|it| it.name == written(&on.bounded_ty)).ok_or_else(unknown)?.bounds.extend(&on.bounds);
    }
    match generics.const_params().next() {
        Some(constant) => Err(format!("a signature cannot take `{}`", written(constant))),
        None => Ok(all),
    }
}

/// Whether a type parameter stands for the course's code, and not for an element.
fn is_callable(parameter: &Bounded<'_>, template: &Template<'_>) -> bool {
    parameter.bounds.iter().filter_map(|bound| last_segment(bound)).any(|segment| {
        let name = segment.ident.to_string();
        let is_elements = KEY_BOUNDS.iter().chain(&RING_BOUNDS).any(|known| *known == name);
        matches!(segment.arguments, syn::PathArguments::Parenthesized(_))
            || !is_elements && !matches!(template.find(&name, None), Ok(None))
    })
}

pub(super) fn generic(elements: &[Bounded<'_>]) -> Result<Option<Generic>, String> {
    let parameter = match elements {
        [] => return Ok(None),
        [parameter] => parameter,
        _ => return Err("a signature takes at most one type parameter for its elements, as in `<T: Ord>`".to_owned()),
    };
    let bounds: Vec<String> = parameter.bounds.iter().map(written).collect();
    let all_among = |known: &[&str]| bounds.iter().all(|bound| known.contains(&bound.as_str()));
    let element = if all_among(&KEY_BOUNDS) {
        Element::Key
    } else if all_among(&RING_BOUNDS) {
        Element::Number
    } else {
        return Err(format!(
            "no counted type is `{}`: use Ring, Field, or any of {}",
            bounds.join(" + "),
            KEY_BOUNDS.join(", ")
        ));
    };
    Ok(Some(Generic { name: parameter.name.clone(), bounds, element }))
}

pub(super) fn name_and_type(input: &syn::FnArg) -> Result<(String, &syn::Type), String> {
    let unnamed = || format!("`{}` is not of the form `name: Type`", written(input));
    let syn::FnArg::Typed(typed) = input else { return Err(unnamed()) };
    let syn::Pat::Ident(pattern) = &*typed.pat else { return Err(unnamed()) };
    Ok((pattern.ident.to_string(), &typed.ty))
}

pub(super) fn typed(name: String, ty: &syn::Type, reader: &mut TypeReader<'_>) -> Result<Parameter, String> {
    let parameter = match ty {
        syn::Type::Reference(to) => {
            let passing = if to.mutability.is_some() { Passing::Mutable } else { Passing::Shared };
            let (ty, slice) = reader.pointee(&to.elem)?;
            Parameter { slice, lifetime: lifetime(to), ..Parameter::new(name, ty, passing) }
        }
        owned => Parameter::new(name, reader.read(owned)?, Passing::Owned),
    };
    let is_static =
        |ty: &Type| matches!(ty, Type::Held(Holder::Reference { lifetime, .. }, _) if lifetime == "'static ");
    if parameter.lifetime == "'static " || parameter.ty.holds(is_static) {
        return Err(format!("`{}` cannot be `'static`: an input lives for one call", parameter.name));
    }
    Ok(parameter)
}

#[cfg(test)]
mod tests;
