//! Reading a structure's type and methods.

use std::sync::Arc;

use super::generics::{bounded, generic, last_segment};
use super::parameter::{name_and_type, parameter, passing};
use super::types::TypeReader;
use crate::course::signature::structure::{Method, Structure};
use crate::course::signature::written::{one_line, with_room_for, written};
use crate::course::signature::{Generic, Passing, Signature, Template};
use crate::course::value::{Defined, Holder, Home, Tag, Type, Variant};

impl Signature {
    /// `header` is such as `Heap<T: Ord>`. Each method comes with whether its answer is unordered.
    /// An error has the index of the method that it is about.
    pub fn of_structure(
        header: &str,
        methods: &[(&str, bool)],
        template: &Template<'_>,
    ) -> Result<Self, (Option<usize>, String)> {
        let (name, generic) = with_room_for(header, || read_header(header)).map_err(|cause| (None, cause))?;
        let own = generic.as_ref().map_or(name.clone(), |generic| format!("{name}<{}>", generic.name));
        let (mut reader, mut read) = (TypeReader::new(template, generic.as_ref()), Vec::<Method>::new());
        for (index, (text, is_unordered)) in methods.iter().enumerate() {
            let method = with_room_for(text, || Method::read(text, *is_unordered, &own, &mut reader))
                .map_err(|cause| (Some(index), cause))?;
            if read.iter().any(|known| known.name.eq_ignore_ascii_case(&method.name)) {
                return Err((Some(index), format!("two methods are named `{}`", method.name)));
            }
            read.push(method);
        }
        if read.first().is_none_or(|first| first.receiver.is_some()) || read.iter().all(|it| it.receiver.is_none()) {
            let cause = "a structure needs a [[method]] such as `fn new() -> Self` first, and then those on `self`";
            return Err((None, cause.to_owned()));
        }
        let returns = Type::List(Box::new(answer_type(&read)));
        Ok(Self { name, generic, returns, structure: Some(Arc::new(Structure { methods: read })), ..Self::default() })
    }
}

/// The type's name and its type parameter.
fn read_header(header: &str) -> Result<(String, Option<Generic>), String> {
    let header = header.trim().trim_start_matches("pub ").trim_start_matches("struct ");
    let item: syn::ItemStruct = syn::parse_str(&format!("struct {header};"))
        .map_err(|cause| format!("this is not a type such as `Heap<T: Ord>`: {cause}"))?;
    if item.generics.lifetimes().next().is_some() {
        return Err("a structure takes no lifetime: it owns what it holds".to_owned());
    }
    Ok((item.ident.to_string(), generic(&bounded(&item.generics)?)?))
}

/// An enum with a variant for each method, which holds what that method returns.
fn answer_type(methods: &[Method]) -> Type {
    let defined = Defined::new("answer of a call".to_owned(), Vec::new(), Home::Calls, None);
    let variant = |(index, method): (usize, &Method)| {
        let tag = Tag {
            owner: defined.name.clone(),
            index,
            variant: Some(method.name.clone()),
            fields: vec!["0".to_owned()],
            brackets: Some(Tag::ROUND),
            is_recursive: false,
        };
        let ty = match method.returns.owned() {
            // A set is sent as a list is, and compared in order.
            list if method.is_unordered => Type::Held(Holder::Set { hashed: false }, Box::new(list)),
            ty => ty,
        };
        Variant { tag: Arc::new(tag), fields: vec![ty] }
    };
    defined.complete(methods.iter().enumerate().map(variant).collect());
    Type::Defined(defined)
}

impl Method {
    /// `own` is how the structure's type is written besides `Self`.
    fn read(text: &str, is_unordered: bool, own: &str, reader: &mut TypeReader<'_>) -> Result<Self, String> {
        let text = text.trim().trim_end_matches(';').trim_start_matches("pub ");
        let item: syn::ItemFn = syn::parse_str(&format!("{text} {{}}"))
            .map_err(|cause| format!("this is not a method such as `fn len(&self) -> usize`: {cause}"))?;
        let lifetimes: Vec<String> = item.sig.generics.lifetimes().map(written).collect();
        if lifetimes.len() < item.sig.generics.params.len() || item.sig.generics.where_clause.is_some() {
            return Err("a method has no type parameter or bound of its own: put it in `structure`".to_owned());
        }
        let mut method = Self {
            name: item.sig.ident.to_string(),
            receiver: None,
            lifetimes,
            parameters: Vec::new(),
            other: None,
            returns: Type::default(),
            is_iterator: false,
            is_unordered,
            written: format!("pub {}", one_line(text)),
        };
        let is_own = |ty: &syn::Type| ["Self", own].contains(&written(ty).replace(' ', "").as_str());
        for input in &item.sig.inputs {
            if let syn::FnArg::Receiver(_) = input {
                method.receiver = Some(receiver(&written(input))?);
                continue;
            }
            let (name, ty) = name_and_type(input)?;
            let (passing, inner) = passing(ty);
            if is_own(inner) && method.receiver.is_some() && method.other.is_none() {
                method.other = Some((method.parameters.len(), passing));
            } else if is_own(inner) {
                return Err("only a method on `self` can take another object, and only one".to_owned());
            } else if passing == Passing::Mutable {
                return Err(format!("`{name}` cannot be `&mut`: a method answers by what it returns"));
            } else {
                method.parameters.push(parameter(name, ty, reader)?);
            }
        }
        let output = if let syn::ReturnType::Type(_, ty) = &item.sig.output { Some(&**ty) } else { None };
        match (method.receiver, output.is_some_and(is_own), output.and_then(iterated)) {
            (None, true, _) => {}
            (None, false, _) => return Err("a method takes `self`, or is a constructor and returns `Self`".to_owned()),
            (Some(_), true, _) => return Err("only a constructor can return `Self`".to_owned()),
            (Some(_), false, Some(item)) => {
                (method.returns, method.is_iterator) = (Type::List(Box::new(reader.read(item)?)), true);
            }
            (Some(_), false, None) => method.returns = reader.output(&item.sig.output)?,
        }
        if is_unordered && !matches!(method.returns.owned(), Type::List(_)) {
            return Err("`any_order` is for a method that returns a `Vec`, a slice or an iterator".to_owned());
        }
        Ok(method)
    }
}

fn receiver(written: &str) -> Result<Passing, String> {
    match (written.starts_with('&'), written.contains("mut ")) {
        _ if written.contains(':') => Err("write the receiver as `&self`, `&mut self` or `self`".to_owned()),
        (true, true) => Ok(Passing::Mutable),
        (true, false) => Ok(Passing::Shared),
        (false, _) => Ok(Passing::Owned),
    }
}

/// The `X` of `impl Iterator<Item = X>`.
fn iterated(ty: &syn::Type) -> Option<&syn::Type> {
    let syn::Type::ImplTrait(bounds) = ty else { return None };
    let segment = bounds.bounds.iter().filter_map(last_segment).find(|segment| segment.ident == "Iterator")?;
    let syn::PathArguments::AngleBracketed(arguments) = &segment.arguments else { return None };
    if let syn::GenericArgument::AssocType(item) = arguments.args.first()? { Some(&item.ty) } else { None }
}
