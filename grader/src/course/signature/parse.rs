//! Reading a signature, and refusing what a harness could not call.

use syn::spanned::Spanned;

use super::template::Template;
use super::types::{TypeReader, lifetime};
use super::{Generic, Leeway, Parameter, Passing, Signature};
use crate::course::value::{Element, Holder, Type};
use crate::sys::files::Tree;

const RING_BOUNDS: [&str; 2] = ["Ring", "Field"];
const KEY_BOUNDS: [&str; 8] = ["Ord", "PartialOrd", "Eq", "PartialEq", "Clone", "Copy", "Debug", "Hash"];

impl Signature {
    /// A signature that names no type of a course's own.
    pub fn parse(text: &str) -> Result<Self, String> {
        Self::parse_in(text, &Template::new(&Tree::new(), ""))
    }

    pub fn parse_in(text: &str, template: &Template<'_>) -> Result<Self, String> {
        let text = text.trim().trim_end_matches(';');
        let item: syn::ItemFn = syn::parse_str(&format!("{text} {{}}"))
            .map_err(|cause| format!("this is not a signature such as `fn name(n: u64) -> u64`: {cause}"))?;
        let generic = generic(&item.sig.generics)?;
        let mut reader = TypeReader::new(template, generic.as_ref());
        let parameters: Vec<_> =
            item.sig.inputs.iter().map(|input| parameter(input, &mut reader)).collect::<Result<_, _>>()?;
        let returns = match &item.sig.output {
            syn::ReturnType::Default => Type::Tuple(Vec::new()),
            syn::ReturnType::Type(_, ty) => reader.read(ty)?,
        };
        let lifetimes = item.sig.generics.lifetimes().map(written).collect();
        let signature =
            Self { name: item.sig.ident.to_string(), lifetimes, generic, parameters, returns, leeway: Leeway::Wide };
        if signature.parameters.is_empty() {
            Err("the function takes no input".to_owned())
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

fn generic(generics: &syn::Generics) -> Result<Option<Generic>, String> {
    let parameter =
        match generics.params.iter().filter(|p| !matches!(p, syn::GenericParam::Lifetime(_))).collect::<Vec<_>>()[..] {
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

fn parameter(input: &syn::FnArg, reader: &mut TypeReader<'_>) -> Result<Parameter, String> {
    let unnamed = || format!("`{}` is not of the form `name: Type`", written(input));
    let syn::FnArg::Typed(typed) = input else { return Err(unnamed()) };
    let syn::Pat::Ident(pattern) = &*typed.pat else { return Err(unnamed()) };
    let name = pattern.ident.to_string();
    let parameter = match &*typed.ty {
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
mod tests {
    use super::*;

    #[test]
    fn a_signature_prints_as_it_was_written() {
        for text in [
            "pub fn f<T: Ord + Clone>(a: &mut [T], b: &T) -> Option<usize>",
            "pub fn f<R: Field>(m: &[Vec<R>], k: u128) -> (Vec<R>, bool)",
            "pub fn f(text: &str, out: &mut Vec<(char, i8)>)",
            "pub fn f<'a, T: Ord>(a: &'a [&'a str], b: &'a mut [T]) -> Option<(&'a T, &'a [u8])>",
            "pub fn f(a: &HashMap<String, [f32; 2]>, b: VecDeque<Box<f64>>) -> Result<BTreeSet<u8>, ()>",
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
            ("fn f(x: Rc<u8>) -> u8", "`Rc<u8>` is not supported"),
            ("fn f(x: &[&mut u8]) -> u8", "`&mut u8` is not supported"),
            ("fn f(x: &[&[&str]]) -> u8", "nests references"),
            ("fn f(x: &[&'static str]) -> u8", "cannot be `'static`"),
            ("fn f<T: Display>(x: T) -> u8", "no counted type is `Display`"),
            ("fn f(x: u8)", "gives no answer"),
            ("f(x)", "not a signature"),
        ] {
            assert!(Signature::parse(text).unwrap_err().contains(cause), "{text}");
        }
    }

    fn parse_with(own: &str, other: &str) -> Result<Signature, String> {
        let files = [("src/f.rs", own), ("src/g.rs", other), ("src/h.rs", "pub struct Twice;")];
        let files = files.into_iter().map(|(path, text)| (path.to_owned(), text.into())).collect();
        Signature::parse_in("fn f(x: &A) -> u8", &Template::new(&files, "f"))
    }

    #[test]
    fn definitions_are_found_in_any_module_and_through_aliases() {
        let own = "type Link = Option<Box<B<u8>>>; pub struct A { pub first: Link, pub flat: C } pub enum C { X }";
        let input = parse_with(own, "pub struct B<T>(pub T, pub Vec<Self>); pub struct A;").unwrap().input();
        let found: Vec<_> = input.definitions().map(|defined| (format!("{defined:?}"), defined.kind)).collect();
        assert_eq!(found, [("A".to_owned(), None), ("B<u8>".to_owned(), Some(1)), ("C".to_owned(), None)]);
    }

    #[test]
    fn a_definition_that_cannot_be_built_is_refused() {
        for (own, cause) in [
            ("pub struct A { x: u8 }", "every field `pub`"),
            ("enum A { X }", "must be `pub`"),
            ("pub enum A {}", "has no values"),
            ("pub struct A<T>(pub T);", "takes 1 type arguments"),
            ("pub struct A(pub &'static str);", "`&'static str` is not supported"),
            ("pub struct A(pub B<u8>); pub struct B<T>(pub Box<B<Vec<T>>>);", "past 64 definitions"),
            ("type A = Vec<A>;", "past 64 definitions"),
            ("pub struct A(pub Twice);", "in both src/g.rs and src/h.rs"),
        ] {
            let error = parse_with(own, "pub struct Twice;").unwrap_err();
            assert!(error.contains(cause), "{own}: {error}");
        }
    }
}
