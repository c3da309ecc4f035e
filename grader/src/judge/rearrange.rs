//! Other arrangements of an input, on which a solution may be slower than its author thought to try.

use std::cmp::Ordering;

use crate::course::signature::Signature;
use crate::course::value::{Type, Value};

/// Arguments are given by their index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rearrangement {
    Swapped(usize, usize),
    Halved(usize),
    Sorted,
    Descending,
    Reversed,
    AllEqual,
}

impl Rearrangement {
    /// Those that can change an input of this signature.
    pub fn all(signature: &Signature) -> Vec<Self> {
        let types = || signature.parameters.iter().map(|parameter| &parameter.ty).enumerate();
        let lists: Vec<(usize, &Type)> = types().filter(|(_, ty)| matches!(ty, Type::List(_) | Type::Text)).collect();
        let pairs = lists.iter().flat_map(|first| lists.iter().map(move |second| (first, second)));
        let swaps = pairs.filter(|(first, second)| first.0 < second.0 && first.1 == second.1);
        let halves = lists.iter().filter(|_| lists.len() > 1).map(|(index, _)| Self::Halved(*index));
        let orders =
            [Self::Sorted, Self::Descending, Self::Reversed, Self::AllEqual].into_iter().filter(|_| !lists.is_empty());
        swaps.map(|(first, second)| Self::Swapped(first.0, second.0)).chain(halves).chain(orders).collect()
    }

    /// Such as "with `a` and `b` swapped".
    pub fn describe(self, signature: &Signature) -> String {
        let name = |index: usize| &signature.parameters[index].name;
        match self {
            Self::Swapped(first, second) => format!("with `{}` and `{}` swapped", name(first), name(second)),
            Self::Halved(index) => format!("with `{}` cut to half its length", name(index)),
            Self::Sorted => "with the items sorted".to_owned(),
            Self::Descending => "with the items sorted from the greatest down".to_owned(),
            Self::Reversed => "with the items reversed".to_owned(),
            Self::AllEqual => "with all the items equal".to_owned(),
        }
    }

    pub fn apply(self, mut input: Value, signature: &Signature) -> Value {
        let Value::List(arguments) = &mut input else { return input };
        if let Self::Swapped(first, second) = self {
            arguments.swap(first, second);
        }
        for (index, (argument, parameter)) in arguments.iter_mut().zip(&signature.parameters).enumerate() {
            match (argument, &parameter.ty) {
                (Value::List(items), Type::List(_)) => self.edit(index, items),
                (Value::Text(text), Type::Text) => {
                    let mut letters: Vec<char> = text.chars().collect();
                    self.edit(index, &mut letters);
                    *text = letters.into_iter().collect();
                }
                _ => {}
            }
        }
        input
    }

    fn edit<T: Clone + PartialOrd>(self, argument: usize, items: &mut Vec<T>) {
        let order = |a: &T, b: &T| a.partial_cmp(b).unwrap_or(Ordering::Equal);
        match self {
            Self::Halved(index) if index == argument => items.truncate(items.len().div_ceil(2)),
            Self::Swapped(..) | Self::Halved(_) => {}
            Self::Sorted => items.sort_by(order),
            Self::Descending => items.sort_by(|a, b| order(b, a)),
            Self::Reversed => items.reverse(),
            Self::AllEqual => items.first().cloned().into_iter().for_each(|first| items.fill(first)),
        }
    }
}
