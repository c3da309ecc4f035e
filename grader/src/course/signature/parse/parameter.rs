//! Reading a parameter that is a value.

use super::types::{TypeReader, lifetime};
use crate::course::signature::written::written;
use crate::course::signature::{Parameter, Passing};
use crate::course::value::{Holder, Type};

/// How a parameter of this type is passed, and the type behind any `&`.
pub fn passing(ty: &syn::Type) -> (Passing, &syn::Type) {
    match ty {
        syn::Type::Reference(to) if to.mutability.is_some() => (Passing::Mutable, &to.elem),
        syn::Type::Reference(to) => (Passing::Shared, &to.elem),
        owned => (Passing::Owned, owned),
    }
}

pub fn name_and_type(input: &syn::FnArg) -> Result<(String, &syn::Type), String> {
    let unnamed = || format!("`{}` is not of the form `name: Type`", written(input));
    let syn::FnArg::Typed(typed) = input else { return Err(unnamed()) };
    let syn::Pat::Ident(pattern) = &*typed.pat else { return Err(unnamed()) };
    Ok((pattern.ident.to_string(), &typed.ty))
}

pub fn parameter(name: String, ty: &syn::Type, reader: &mut TypeReader<'_>) -> Result<Parameter, String> {
    let parameter = match ty {
        syn::Type::Reference(to) => {
            let (pointee, slice) = reader.pointee(&to.elem)?;
            Parameter { slice, lifetime: lifetime(to), ..Parameter::new(name, pointee, passing(ty).0) }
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
