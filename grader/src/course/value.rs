//! The values that exercises take and return, and their types.

mod fit;
mod rebuilding;
mod rust;
mod scalars;
mod std_enums;
mod tag;
mod types;

use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

pub use scalars::{Element, Float, Integer};
pub use tag::Tag;
pub use types::{Defined, Holder, Home, Type, Variant};

#[derive(Clone, Debug)]
pub enum Value {
    /// Any integer or element. A `u128` past `i128::MAX` is kept as its bit pattern.
    Int(i128),
    Real(f64),
    Bool(bool),
    Text(String),
    /// A vector, a slice, a tuple or a set. A map is a list of pairs.
    List(Vec<Value>),
    Option(Option<Box<Value>>),
    /// An ordered element, with its place in the input.
    Placed(i64, u32),
    /// A struct, or a variant of an enum. Shared, so that a copy of a deep one is cheap.
    Node(Arc<Node>),
}

#[derive(Clone, Debug)]
pub struct Node {
    pub tag: Arc<Tag>,
    pub fields: Vec<Value>,
}

impl Drop for Node {
    fn drop(&mut self) {
        deeper(|| self.fields.clear());
    }
}

/// Runs one level of a recursion over a value, on a new stack if this one is nearly full.
pub fn deeper<R>(level: impl FnOnce() -> R) -> R {
    const NEARLY_FULL: usize = 128 << 10;
    const NEW_STACK: usize = 8 << 20;
    stacker::maybe_grow(NEARLY_FULL, NEW_STACK, level)
}

impl Value {
    pub fn node(tag: &Arc<Tag>, fields: Vec<Self>) -> Self {
        Self::Node(Arc::new(Node { tag: tag.clone(), fields }))
    }

    /// The items of a list or tuple; none for anything else.
    pub fn items(&self) -> &[Self] {
        match self {
            Self::List(items) => items,
            _ => &[],
        }
    }

    /// The values directly inside it. [`Type::part`] gives their types.
    pub fn parts(&self) -> &[Self] {
        match self {
            Self::Option(Some(inner)) => std::slice::from_ref(inner),
            Self::Node(node) => &node.fields,
            other => other.items(),
        }
    }

    pub fn parts_mut(&mut self) -> &mut [Self] {
        match self {
            Self::List(items) => items,
            Self::Option(Some(inner)) => std::slice::from_mut(inner),
            Self::Node(node) => &mut Arc::make_mut(node).fields,
            _ => &mut [],
        }
    }

    /// Calls `visit` on each value directly inside it, with its type.
    pub fn for_each_part(&mut self, ty: &Type, mut visit: impl FnMut(&mut Self, &Type)) {
        if let Self::Node(node) = self {
            let types = ty.fields(&node.tag);
            deeper(|| self.parts_mut().iter_mut().zip(types).for_each(|(field, ty)| visit(field, ty)));
        } else {
            self.parts_mut().iter_mut().enumerate().for_each(|(index, part)| visit(part, ty.child(index)));
        }
    }

    /// Itself and all that it holds, each before its parts.
    pub fn walk(&self) -> impl Iterator<Item = &Self> {
        let mut waiting = vec![self];
        std::iter::from_fn(move || waiting.pop().inspect(|value| waiting.extend(value.parts().iter().rev())))
    }

    /// How many values of recursive types it is made of.
    pub fn nodes(&self) -> usize {
        self.walk().filter(|value| matches!(value, Self::Node(node) if node.tag.is_recursive)).count()
    }

    pub fn forget_place(&mut self) {
        if let Self::Placed(number, _) = *self {
            *self = Self::Int(number.into());
        }
    }

    /// Calls `visit` on each element of the type parameter, in order.
    pub fn for_each_element(&mut self, ty: &Type, visit: &mut impl FnMut(&mut Self)) {
        match ty.bare() {
            Type::Element(_) => visit(self),
            _ => self.for_each_part(ty, |part, ty| part.for_each_element(ty, visit)),
        }
    }

    fn kind(&self) -> u8 {
        match self {
            Self::Int(_) => 0,
            Self::Real(_) => 1,
            Self::Bool(_) => 2,
            Self::Text(_) => 3,
            Self::List(_) => 4,
            Self::Option(_) => 5,
            Self::Placed(..) => 6,
            Self::Node(_) => 7,
        }
    }
}

/// A total order, in which NaN is last and equals itself.
impl Ord for Value {
    fn cmp(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Self::Int(a), Self::Int(b)) => a.cmp(b),
            (Self::Real(a), Self::Real(b)) => a.partial_cmp(b).unwrap_or_else(|| a.is_nan().cmp(&b.is_nan())),
            (Self::Bool(a), Self::Bool(b)) => a.cmp(b),
            (Self::Text(a), Self::Text(b)) => a.cmp(b),
            (Self::List(a), Self::List(b)) => a.cmp(b),
            (Self::Option(a), Self::Option(b)) => a.cmp(b),
            (Self::Placed(a, from), Self::Placed(b, to)) => (a, from).cmp(&(b, to)),
            (Self::Node(a), Self::Node(b)) if Arc::ptr_eq(a, b) => Ordering::Equal,
            (Self::Node(a), Self::Node(b)) => {
                deeper(|| (&a.tag.owner, a.tag.index, &a.fields).cmp(&(&b.tag.owner, b.tag.index, &b.fields)))
            }
            _ => self.kind().cmp(&other.kind()),
        }
    }
}

impl PartialOrd for Value {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Value {}

/// A few words for an error in a spec. Reports show values with `judge::display`.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Int(number) => write!(f, "{number}"),
            Self::Real(number) => write!(f, "the decimal number {number:?}"),
            Self::Bool(flag) => write!(f, "{flag}"),
            Self::Text(text) => write!(f, "the text {text:?}"),
            Self::List(items) => write!(f, "a list of {}", items.len()),
            Self::Option(_) => write!(f, "an option"),
            Self::Placed(number, _) => write!(f, "{number}"),
            Self::Node(node) => write!(f, "a `{}`", node.tag.path()),
        }
    }
}
