//! The enums of std that a signature can name.

use std::sync::Arc;

use super::{Defined, Home, Tag, Type, Variant};

impl Type {
    pub fn result(ok: Self, error: Self) -> Self {
        Self::of_std("Result", vec![ok, error], &["Ok", "Err"])
    }

    pub fn ordering() -> Self {
        Self::of_std("Ordering", Vec::new(), &["Less", "Equal", "Greater"])
    }

    /// An enum whose variants each hold one of its `arguments`, if it has any.
    fn of_std(name: &str, arguments: Vec<Self>, variants: &[&str]) -> Self {
        let defined = Defined::new(name.to_owned(), arguments, Home::Std, None);
        let variant = |(index, variant): (usize, &&str)| {
            let field = defined.arguments.get(index);
            let tag = Tag {
                owner: name.to_owned(),
                index,
                variant: Some((*variant).to_owned()),
                fields: Vec::from_iter(field.map(|_| "0".to_owned())),
                brackets: field.map(|_| Tag::ROUND),
                is_recursive: false,
            };
            Variant { tag: Arc::new(tag), fields: Vec::from_iter(field.cloned()) }
        };
        defined.complete(variants.iter().enumerate().map(variant).collect());
        Self::Defined(defined)
    }
}
