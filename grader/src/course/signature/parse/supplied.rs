//! Reading a parameter that is a closure, or an object of a trait in the template.

use super::generics::{Bounded, last_segment};
use super::parameter::{parameter, passing};
use super::types::{TypeReader, is_pub};
use crate::course::signature::template::Item;
use crate::course::signature::written::{one_line, written};
use crate::course::signature::{CourseType, Method, Passing, Supplied};
use crate::course::value::Type;

impl Supplied {
    /// `None` if the parameter is a value. `generics` are the type parameters but for the element.
    pub(super) fn read(
        name: &str,
        position: usize,
        ty: &syn::Type,
        generics: &[Bounded<'_>],
        reader: &mut TypeReader<'_>,
    ) -> Result<Option<Self>, String> {
        let (passing, mut inner) = passing(ty);
        while let syn::Type::Paren(group) = inner {
            inner = &group.elem;
        }
        let bounds: Vec<&syn::TypeParamBound> = match inner {
            syn::Type::TraitObject(object) => object.bounds.iter().collect(),
            syn::Type::ImplTrait(object) => object.bounds.iter().collect(),
            _ => match generics.iter().find(|generic| generic.name == written(inner)) {
                Some(generic) => generic.bounds.clone(),
                None => return Ok(None),
            },
        };
        let refusal = || format!("`{name}` must be a closure, or have one trait that the template defines");
        let segment = if let [bound] = bounds[..] { last_segment(bound) } else { None }.ok_or_else(refusal)?;
        let (of_trait, methods) = match &segment.arguments {
            syn::PathArguments::Parenthesized(call) => {
                let inputs = call.inputs.iter().map(|input| &input.ty);
                (None, vec![Method::read(name.to_owned(), inputs, &call.output, reader)?])
            }
            _ => {
                let item = reader.template.find(&segment.ident.to_string(), None)?.ok_or_else(refusal)?;
                let source = one_line(&written(&item.syntax));
                let methods = reader.inside(item, Vec::new(), |reader| methods(item, reader))?;
                (Some(CourseType { name: item.name.clone(), module: item.module.clone(), source }), methods)
            }
        };
        Ok(Some(Self { name: name.to_owned(), position, passing, written: one_line(&written(ty)), of_trait, methods }))
    }
}

fn methods(item: &Item, reader: &mut TypeReader<'_>) -> Result<Vec<Method>, String> {
    let refusal = || {
        format!(
            "`{}` of the template's src/{}.rs must be a `pub trait` of methods on `&self` or `&mut self`, \
             with no generics and no other trait behind it",
            item.name, item.module
        )
    };
    let syn::Item::Trait(it) = &item.syntax else { return Err(refusal()) };
    if !is_pub(&it.vis) || !it.generics.params.is_empty() || !it.supertraits.is_empty() {
        return Err(refusal());
    }
    let method = |member: &syn::TraitItem| {
        let syn::TraitItem::Fn(function) = member else { return Err(refusal()) };
        let receiver = match function.sig.inputs.first().map(written).unwrap_or_default().replace(' ', "").as_str() {
            "&self" if function.sig.generics.params.is_empty() => Passing::Shared,
            "&mutself" if function.sig.generics.params.is_empty() => Passing::Mutable,
            _ => return Err(refusal()),
        };
        let inputs = function.sig.inputs.iter().filter_map(|input| match input {
            syn::FnArg::Typed(input) => Some(&*input.ty),
            syn::FnArg::Receiver(_) => None,
        });
        let method = Method::read(written(&function.sig.ident), inputs, &function.sig.output, reader)?;
        Ok(Method { receiver, has_default: function.default.is_some(), ..method })
    };
    it.items.iter().map(method).collect()
}

impl Method {
    fn read<'a>(
        name: String,
        inputs: impl Iterator<Item = &'a syn::Type>,
        output: &syn::ReturnType,
        reader: &mut TypeReader<'_>,
    ) -> Result<Self, String> {
        let parameters = inputs.enumerate().map(|(index, ty)| parameter(format!("__{index}"), ty, reader));
        let (parameters, returns) = (parameters.collect::<Result<_, _>>()?, reader.output(output)?);
        if returns.holds(Type::is_reference) {
            return Err(format!("`{name}` cannot return a reference"));
        }
        Ok(Self { name, receiver: Passing::Shared, parameters, returns, code: String::new(), has_default: false })
    }
}
