//! How a student's signature may differ from the spec's.

use super::{Passing, Signature};
use crate::course::value::Element;

/// Bounds that every counted element meets, and that say nothing about its order or arithmetic.
const HARMLESS: [&str; 9] =
    ["Clone", "Copy", "Default", "Send", "Sync", "Unpin", "std::fmt::Debug", "std::fmt::Display", "'static"];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Leeway {
    /// Added bounds that the element meets, and `&Vec<T>` or `&String` for a slice.
    #[default]
    Wide,
    /// The same without `Copy`, whose copies a budget of clones would not see.
    NoCopy,
    Exact,
}

impl Signature {
    /// The bounds that a solution may add to the type parameter, as paths that need no `use`.
    pub fn spare_bounds(&self) -> Vec<&'static str> {
        let Some(generic) = self.generic.as_ref().filter(|_| self.leeway != Leeway::Exact) else { return Vec::new() };
        let has = |bound: &str| generic.bounds.iter().any(|own| own == bound);
        let earned = [
            ("Eq", generic.element == Element::Number || has("PartialEq")),
            ("Ord", has("PartialOrd")),
            ("std::hash::Hash", generic.element == Element::Key),
        ];
        (HARMLESS.into_iter().filter(|bound| *bound != "Copy" || self.leeway == Leeway::Wide))
            .chain(earned.into_iter().filter_map(|(bound, is_earned)| is_earned.then_some(bound)))
            .collect()
    }

    /// The signature from which every accepted one can be called: a `&Vec<T>` coerces to `&[T]`.
    pub fn most_generous(&self) -> Self {
        let mut generous = self.clone();
        if let Some(generic) = &mut generous.generic {
            generic.bounds.extend(self.spare_bounds().into_iter().map(String::from));
        }
        for parameter in generous.parameters.iter_mut().filter(|parameter| parameter.passing != Passing::Owned) {
            parameter.slice &= self.leeway == Leeway::Exact;
        }
        generous
    }
}
