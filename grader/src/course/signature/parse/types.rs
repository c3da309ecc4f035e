//! Reading a type, and the definitions that it names.

use std::sync::Arc;

use crate::course::signature::Generic;
use crate::course::signature::template::{Item, Template};
use crate::course::signature::written::{one_line, written};
use crate::course::value::{Defined, Float, Holder, Home, Integer, Tag, Type, Variant, deeper};

const LONGEST_TUPLE: usize = 6;
/// Ends a definition that keeps naming new types, such as `struct A<T>(Box<A<Vec<T>>>)`.
const MOST_DEFINITIONS: usize = 64;
/// Of a type as it is written. Every stage recurses over types.
pub const DEEPEST: usize = 32;

/// Reads the types of signatures that share their definitions.
pub struct TypeReader<'a> {
    pub template: &'a Template<'a>,
    /// The type parameters in reach, and `Self`.
    names: Vec<(String, Type)>,
    /// The module of the definition that is being read.
    module: Option<&'a str>,
    defined: Vec<Defined>,
    /// How many definitions are being read, one inside another.
    depth: usize,
    /// How deep it is in the type that is written there.
    nesting: usize,
}

impl<'a> TypeReader<'a> {
    pub fn new(template: &'a Template<'a>, generic: Option<&Generic>) -> Self {
        let names = generic.map(|generic| (generic.name.clone(), Type::Element(generic.element))).into_iter().collect();
        Self { template, names, module: None, defined: Vec::new(), depth: 0, nesting: 0 }
    }

    pub fn read(&mut self, ty: &syn::Type) -> Result<Type, String> {
        if self.nesting == DEEPEST {
            return Err(format!("a type is limited to {DEEPEST} levels, one inside another"));
        }
        self.nesting += 1;
        let read = deeper(|| self.read_level(ty));
        self.nesting -= 1;
        read
    }

    fn read_level(&mut self, ty: &syn::Type) -> Result<Type, String> {
        let held = |holder, inner| Type::Held(holder, Box::new(inner));
        match ty {
            syn::Type::Paren(inner) => self.read(&inner.elem),
            syn::Type::Tuple(tuple) if tuple.elems.len() <= LONGEST_TUPLE => {
                tuple.elems.iter().map(|part| self.read(part)).collect::<Result<_, _>>().map(Type::Tuple)
            }
            syn::Type::Array(array) => match written(&array.len).parse() {
                Ok(length) => Ok(held(Holder::Array(length), list(self.read(&array.elem)?, ty)?)),
                Err(_) => Err(format!("write the length of `{}` as a number", written(ty))),
            },
            syn::Type::Reference(to) if to.mutability.is_none() && self.module.is_none() => {
                let (inner, slice) = self.pointee(&to.elem)?;
                if inner.holds(Type::is_reference) {
                    return Err(format!("`{}` nests references, which only a whole parameter can", written(ty)));
                }
                Ok(held(Holder::Reference { lifetime: lifetime(to), slice }, inner))
            }
            syn::Type::Path(path) if path.qself.is_none() => {
                self.named(path.path.segments.last().ok_or_else(|| unsupported(ty))?, ty)
            }
            _ => Err(unsupported(ty)),
        }
    }

    pub fn output(&mut self, output: &syn::ReturnType) -> Result<Type, String> {
        match output {
            syn::ReturnType::Default => Ok(Type::Tuple(Vec::new())),
            syn::ReturnType::Type(_, ty) => self.read(ty),
        }
    }

    /// What follows a `&`, as an owned type, and whether it is `[T]` or `str`.
    pub fn pointee(&mut self, ty: &syn::Type) -> Result<(Type, bool), String> {
        Ok(match ty {
            syn::Type::Slice(of) => (list(self.read(&of.elem)?, ty)?, true),
            _ if written(ty) == "str" => (Type::Text, true),
            _ => (self.read(ty)?, false),
        })
    }

    fn named(&mut self, segment: &syn::PathSegment, whole: &syn::Type) -> Result<Type, String> {
        let (name, mut arguments) = (segment.ident.to_string(), Vec::new());
        if let syn::PathArguments::AngleBracketed(written) = &segment.arguments {
            for argument in &written.args {
                let syn::GenericArgument::Type(argument) = argument else { return Err(unsupported(whole)) };
                arguments.push(self.read(argument)?);
            }
        }
        if let Some((_, ty)) = self.names.iter().find(|(known, _)| *known == name) {
            return Ok(ty.clone());
        }
        let hashed = name.starts_with("Hash");
        let listed = |holder, item: Type| Ok(Type::Held(holder, Box::new(list(item, whole)?)));
        match (name.as_str(), &arguments[..]) {
            ("bool", []) => Ok(Type::Bool),
            ("char", []) => Ok(Type::Char),
            ("String", []) => Ok(Type::Text),
            ("f32", []) => Ok(Type::Float(Float::F32)),
            ("f64", []) => Ok(Type::Float(Float::F64)),
            ("Vec", [item]) => list(item.clone(), whole),
            ("Option", [inner]) => Ok(Type::Option(Box::new(inner.clone()))),
            ("Box", [inner]) => Ok(Type::Held(Holder::Box, Box::new(inner.clone()))),
            ("Result", [ok, error]) => Ok(Type::result(ok.clone(), error.clone())),
            ("VecDeque", [item]) => listed(Holder::Deque, item.clone()),
            ("HashSet" | "BTreeSet", [item]) => listed(Holder::Set { hashed }, item.clone()),
            ("HashMap" | "BTreeMap", [_, _]) => listed(Holder::Map { hashed }, Type::Tuple(arguments)),
            _ => match Integer::named(&name) {
                Some(integer) => Ok(Type::Int(integer)),
                None => match self.template.find(&name, self.module)? {
                    Some(item) => self.instance(item, arguments),
                    None if name == "Ordering" => Ok(Type::ordering()),
                    None => Err(unsupported(whole)),
                },
            },
        }
    }

    /// A definition of the template, with `arguments` for its type parameters.
    fn instance(&mut self, item: &'a Item, arguments: Vec<Type>) -> Result<Type, String> {
        let refusal = |cause: &str| format!("`{}` of the template's src/{}.rs {cause}", item.name, item.module);
        let (generics, is_public) = match &item.syntax {
            syn::Item::Struct(it) => (&it.generics, is_pub(&it.vis) && it.fields.iter().all(|f| is_pub(&f.vis))),
            syn::Item::Enum(it) if !it.variants.is_empty() => (&it.generics, is_pub(&it.vis)),
            syn::Item::Type(it) => (&it.generics, true),
            _ => return Err(refusal("has no values")),
        };
        let parameters: Vec<String> = generics.type_params().map(|parameter| parameter.ident.to_string()).collect();
        if !is_public {
            return Err(refusal("must be `pub`, with every field `pub`"));
        } else if generics.params.len() != parameters.len() || arguments.iter().any(|ty| ty.holds(Type::is_reference)) {
            return Err(refusal("cannot hold references, nor take a lifetime or a constant"));
        } else if parameters.len() != arguments.len() {
            return Err(refusal(&format!("takes {} type arguments", parameters.len())));
        } else if self.defined.len().max(self.depth) >= MOST_DEFINITIONS {
            return Err(refusal(&format!("brings the signature past {MOST_DEFINITIONS} definitions")));
        }
        let mut names: Vec<_> = parameters.into_iter().zip(arguments.iter().cloned()).collect();
        if let syn::Item::Type(alias) = &item.syntax {
            return self.inside(item, names, |reader| reader.read(&alias.ty));
        }
        let home = Home::Course { module: item.module.clone(), source: one_line(&written(&item.syntax)) };
        if self.defined.iter().any(|known| known.name == item.name && known.home != home) {
            return Err(refusal("has the name of another type in this signature"));
        }
        let kind = self.template.is_recursive(item).then_some(self.defined.len());
        let defined = Defined::new(item.name.clone(), arguments, home, kind);
        if let Some(known) = self.defined.iter().find(|known| **known == defined) {
            return Ok(Type::Defined(known.clone()));
        }
        self.defined.push(defined.clone());
        names.push(("Self".to_owned(), Type::Defined(defined.clone())));
        defined.complete(self.inside(item, names, |reader| {
            match &item.syntax {
                syn::Item::Enum(it) => (it.variants.iter().enumerate())
                    .map(|(index, variant)| reader.variant(&defined, index, Some(&variant.ident), &variant.fields))
                    .collect(),
                syn::Item::Struct(it) => Ok(vec![reader.variant(&defined, 0, None, &it.fields)?]),
                _ => Ok(Vec::new()),
            }
        })?);
        Ok(Type::Defined(defined))
    }

    /// Runs `read` with the names of another definition in reach.
    pub fn inside<T>(&mut self, item: &'a Item, names: Vec<(String, Type)>, read: impl FnOnce(&mut Self) -> T) -> T {
        let outer = (std::mem::replace(&mut self.names, names), self.module.replace(&item.module), self.depth);
        let nesting = std::mem::take(&mut self.nesting);
        self.depth += 1;
        let result = read(self);
        self.nesting = nesting;
        (self.names, self.module, self.depth) = outer;
        result
    }

    fn variant(
        &mut self,
        owner: &Defined,
        index: usize,
        name: Option<&syn::Ident>,
        fields: &syn::Fields,
    ) -> Result<Variant, String> {
        let field_name = |(at, field): (usize, &syn::Field)| field.ident.as_ref().map_or(at.to_string(), written);
        let tag = Tag {
            owner: owner.name.clone(),
            index,
            variant: name.map(written),
            fields: fields.iter().enumerate().map(field_name).collect(),
            brackets: match fields {
                syn::Fields::Named(_) => Some(Tag::CURLY),
                syn::Fields::Unnamed(_) => Some(Tag::ROUND),
                syn::Fields::Unit => None,
            },
            is_recursive: owner.kind.is_some(),
        };
        let fields = fields.iter().map(|field| self.read(&field.ty)).collect::<Result<_, _>>()?;
        Ok(Variant { tag: Arc::new(tag), fields })
    }
}

/// Empty, or such as `'a `.
pub fn lifetime(reference: &syn::TypeReference) -> String {
    reference.lifetime.as_ref().map(|name| format!("{name} ")).unwrap_or_default()
}

pub fn is_pub(visibility: &syn::Visibility) -> bool {
    matches!(visibility, syn::Visibility::Public(_))
}

fn list(item: Type, whole: &syn::Type) -> Result<Type, String> {
    if item == Type::Tuple(Vec::new()) { Err(unsupported(whole)) } else { Ok(Type::List(Box::new(item))) }
}

fn unsupported(ty: &syn::Type) -> String {
    format!(
        "the type `{}` is not supported here: use numbers, bool, char, String, the type parameter, a struct or enum \
         that the template defines, and Vec, Option, Result, Box, maps, sets, arrays or tuples of these",
        written(ty)
    )
}
