//! Reading type parameters and their bounds.

use crate::course::signature::written::written;
use crate::course::signature::{Generic, Template};
use crate::course::value::Element;

const RING_BOUNDS: [&str; 2] = ["Ring", "Field"];
const KEY_BOUNDS: [&str; 8] = ["Ord", "PartialOrd", "Eq", "PartialEq", "Clone", "Copy", "Debug", "Hash"];

/// A type parameter, with the bounds that stand inline and after `where`.
pub struct Bounded<'a> {
    pub name: String,
    pub bounds: Vec<&'a syn::TypeParamBound>,
}

pub fn bounded(generics: &syn::Generics) -> Result<Vec<Bounded<'_>>, String> {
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
pub fn is_callable(parameter: &Bounded<'_>, template: &Template<'_>) -> bool {
    parameter.bounds.iter().filter_map(|bound| last_segment(bound)).any(|segment| {
        let name = segment.ident.to_string();
        let is_elements = KEY_BOUNDS.iter().chain(&RING_BOUNDS).any(|known| *known == name);
        matches!(segment.arguments, syn::PathArguments::Parenthesized(_))
            || !is_elements && !matches!(template.find(&name, None), Ok(None))
    })
}

pub fn generic(elements: &[Bounded<'_>]) -> Result<Option<Generic>, String> {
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

pub fn last_segment(bound: &syn::TypeParamBound) -> Option<&syn::PathSegment> {
    if let syn::TypeParamBound::Trait(bound) = bound { bound.path.segments.last() } else { None }
}
