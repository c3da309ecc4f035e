//! Reading a signature, and refusing what a harness could not call.

use syn::spanned::Spanned;

use super::{Generic, Leeway, Parameter, Passing, Signature};
use crate::course::value::{Element, Integer, Type};

const RING_BOUNDS: [&str; 2] = ["Ring", "Field"];
const KEY_BOUNDS: [&str; 8] = ["Ord", "PartialOrd", "Eq", "PartialEq", "Clone", "Copy", "Debug", "Hash"];
const LONGEST_TUPLE: usize = 6;

impl Signature {
    pub fn parse(text: &str) -> Result<Self, String> {
        let text = text.trim().trim_end_matches(';');
        let item: syn::ItemFn = syn::parse_str(&format!("{text} {{}}"))
            .map_err(|cause| format!("this is not a signature such as `fn name(n: u64) -> u64`: {cause}"))?;
        let generic = generic(&item.sig.generics)?;
        let parameters: Vec<_> =
            item.sig.inputs.iter().map(|input| parameter(input, generic.as_ref())).collect::<Result<_, _>>()?;
        let returns = match &item.sig.output {
            syn::ReturnType::Default => Type::Tuple(Vec::new()),
            syn::ReturnType::Type(_, ty) => owned_type(ty, generic.as_ref())?,
        };
        let signature = Self { name: item.sig.ident.to_string(), generic, parameters, returns, leeway: Leeway::Wide };
        if signature.parameters.is_empty() {
            Err("the function takes no input".to_owned())
        } else if signature.answer() == Type::Tuple(Vec::new()) {
            Err("the function gives no answer: it needs a return type or a `&mut` parameter".to_owned())
        } else {
            Ok(signature)
        }
    }
}

fn written(node: &impl Spanned) -> String {
    node.span().source_text().unwrap_or_default()
}

fn generic(generics: &syn::Generics) -> Result<Option<Generic>, String> {
    let parameter = match generics.params.iter().collect::<Vec<_>>()[..] {
        [] => return Ok(None),
        [syn::GenericParam::Type(parameter)] if generics.where_clause.is_none() => parameter,
        _ => {
            return Err(
                "a signature takes at most one type parameter, with its bounds inline, as in `<T: Ord>`".to_owned()
            );
        }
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
    Ok(Some(Generic { name: parameter.ident.to_string(), bounds, element }))
}

fn parameter(input: &syn::FnArg, generic: Option<&Generic>) -> Result<Parameter, String> {
    let unnamed = || format!("`{}` is not of the form `name: Type`", written(input));
    let syn::FnArg::Typed(typed) = input else { return Err(unnamed()) };
    let syn::Pat::Ident(pattern) = &*typed.pat else { return Err(unnamed()) };
    let (passing, inner) = match &*typed.ty {
        syn::Type::Reference(to) if to.mutability.is_some() => (Passing::Mutable, &*to.elem),
        syn::Type::Reference(to) => (Passing::Shared, &*to.elem),
        owned => (Passing::Owned, owned),
    };
    let (ty, slice) = match inner {
        syn::Type::Slice(of) if passing != Passing::Owned => {
            (Type::List(Box::new(owned_type(&of.elem, generic)?)), true)
        }
        _ if passing != Passing::Owned && written(inner) == "str" => (Type::Text, true),
        _ => (owned_type(inner, generic)?, false),
    };
    Ok(Parameter { name: pattern.ident.to_string(), ty, passing, slice })
}

fn owned_type(ty: &syn::Type, generic: Option<&Generic>) -> Result<Type, String> {
    let unsupported = || {
        format!(
            "the type `{}` is not supported here: use integers, bool, char, String, the type parameter, and Vec, \
             Option or tuples of these; only a whole parameter can be a reference",
            written(ty)
        )
    };
    let segment = match ty {
        syn::Type::Tuple(tuple) if tuple.elems.len() <= LONGEST_TUPLE => {
            return tuple.elems.iter().map(|part| owned_type(part, generic)).collect::<Result<_, _>>().map(Type::Tuple);
        }
        syn::Type::Path(path) if path.path.segments.len() == 1 => &path.path.segments[0],
        _ => return Err(unsupported()),
    };
    let name = segment.ident.to_string();
    if let syn::PathArguments::AngleBracketed(arguments) = &segment.arguments {
        return match (name.as_str(), arguments.args.first()) {
            ("Vec", Some(syn::GenericArgument::Type(item))) => match owned_type(item, generic)? {
                Type::Tuple(parts) if parts.is_empty() => Err(unsupported()),
                item => Ok(Type::List(Box::new(item))),
            },
            ("Option", Some(syn::GenericArgument::Type(inner))) => {
                Ok(Type::Option(Box::new(owned_type(inner, generic)?)))
            }
            _ => Err(unsupported()),
        };
    }
    match (name.as_str(), generic) {
        ("bool", _) => Ok(Type::Bool),
        ("char", _) => Ok(Type::Char),
        ("String", _) => Ok(Type::Text),
        (_, Some(generic)) if generic.name == name => Ok(Type::Element(generic.element)),
        _ => Integer::named(&name).map(Type::Int).ok_or_else(unsupported),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_signature_prints_as_it_was_written() {
        for text in [
            "pub fn f<T: Ord + Clone>(a: &mut [T], b: &T) -> Option<usize>",
            "pub fn f<R: Field>(m: &[Vec<R>], k: u128) -> (Vec<R>, bool)",
            "pub fn f(text: &str, out: &mut Vec<(char, i8)>)",
        ] {
            assert_eq!(Signature::parse(text).unwrap().to_string(), text);
        }
    }

    #[test]
    fn mutable_arguments_are_part_of_the_answer() {
        assert_eq!(
            Signature::parse("fn f(a: &mut [u8], k: u8) -> bool").unwrap().answer().rust("T"),
            "(bool, Vec<u8>)"
        );
    }

    #[test]
    fn what_cannot_be_called_is_refused() {
        for (text, cause) in [
            ("fn f(x: f64) -> u8", "`f64` is not supported"),
            ("fn f(x: &[&str]) -> u8", "`&str` is not supported"),
            ("fn f<T: Display>(x: T) -> u8", "no counted type is `Display`"),
            ("fn f(x: u8)", "gives no answer"),
            ("f(x)", "not a signature"),
        ] {
            assert!(Signature::parse(text).unwrap_err().contains(cause), "{text}");
        }
    }
}
