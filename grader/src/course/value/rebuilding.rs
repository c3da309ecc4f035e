//! Making a type from another.

use super::{Holder, Home, Type};

impl Type {
    /// The same type with `change` made to each type in it, outside the course's definitions.
    fn rebuilt(&self, change: &impl Fn(Self) -> Self) -> Self {
        let boxed = |inner: &Self| Box::new(inner.rebuilt(change));
        change(match self {
            Self::List(item) => Self::List(boxed(item)),
            Self::Option(inner) => Self::Option(boxed(inner)),
            Self::Held(holder, inner) => Self::Held(holder.clone(), boxed(inner)),
            Self::Tuple(parts) => Self::Tuple(parts.iter().map(|part| part.rebuilt(change)).collect()),
            Self::Defined(result) if result.home == Home::Std && result.arguments.len() == 2 => {
                Self::result(result.arguments[0].rebuilt(change), result.arguments[1].rebuilt(change))
            }
            plain => plain.clone(),
        })
    }

    /// The same type with another in place of the type parameter.
    pub fn with_element(&self, other: &Self) -> Self {
        self.rebuilt(&|ty| if let Self::Element(_) = ty { other.clone() } else { ty })
    }

    /// The same type without its references: `Vec<String>` for `&[&str]`.
    pub fn owned(&self) -> Self {
        self.rebuilt(&|ty| if let Self::Held(Holder::Reference { .. }, inner) = ty { *inner } else { ty })
    }

    /// The same type with its lifetimes left to the compiler.
    pub fn elided(&self) -> Self {
        self.rebuilt(&|mut ty| {
            if let Self::Held(Holder::Reference { lifetime, .. }, _) = &mut ty {
                lifetime.clear();
            }
            ty
        })
    }
}
