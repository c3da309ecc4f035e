//! Values to bytes and back, as `protocol` describes.
//!
//! A float is its bits. A struct or an enum is the index of its variant, then its fields. A value of
//! a recursive type is a flat list of nodes, so that neither side needs a deep stack for it: each is
//! its type's kind and then such a variant, without the nodes that it holds. The nodes go in the
//! reverse of the order in which they are met, so a reader finds a node's parts on top of its pile.

use crate::course::value::{Defined, Element, Float, Node, Type, Value};

/// Bounds the grader's own memory, whatever a student returns.
const MOST_VALUES: usize = 3_000_000;

/// `value` must have passed [`Type::check`], or have come from [`decode`].
pub fn encode(value: &Value, ty: &Type) -> Vec<u8> {
    let mut writer = Writer::default();
    writer.value(value, ty);
    writer.out
}

#[derive(Default)]
struct Writer<'a> {
    out: Vec<u8>,
    /// Inside a recursive value, the nodes that the one at hand holds.
    held: Option<Vec<(&'a Node, &'a Defined)>>,
}

impl<'a> Writer<'a> {
    fn value(&mut self, value: &'a Value, ty: &'a Type) {
        let out = &mut self.out;
        match (value, ty.bare()) {
            (Value::Int(number), Type::Int(integer)) if !integer.signed => put(*number as u128, out),
            (Value::Int(number), Type::Float(float)) => put(bits(*number as f64, *float), out),
            (Value::Real(number), Type::Float(float)) => put(bits(*number, *float), out),
            (Value::Int(number), _) => put(zigzag(*number), out),
            (Value::Placed(number, place), _) => {
                put(zigzag((*number).into()), out);
                put((*place).into(), out);
            }
            (Value::Bool(flag), _) => put((*flag).into(), out),
            (Value::Text(text), Type::Char) => put(text.chars().next().map_or(0, u128::from), out),
            (Value::Text(text), _) => {
                put(text.len() as u128, out);
                out.extend_from_slice(text.as_bytes());
            }
            (Value::List(items), ty) => {
                if matches!(ty, Type::List(_)) {
                    put(items.len() as u128, out);
                }
                items.iter().enumerate().for_each(|(index, item)| self.value(item, ty.child(index)));
            }
            (Value::Option(inner), ty) => {
                put(inner.is_some().into(), out);
                inner.iter().for_each(|inner| self.value(inner, ty.child(0)));
            }
            (Value::Node(node), Type::Defined(defined)) => match (defined.kind, &mut self.held) {
                (None, _) => self.variant(node, defined),
                (Some(_), Some(held)) => held.push((node, defined)),
                (Some(_), None) => self.tree(node, defined),
            },
            (Value::Real(_) | Value::Node(_), _) => unreachable!("the value was checked against its type"),
        }
    }

    fn variant(&mut self, node: &'a Node, defined: &'a Defined) {
        put(node.tag.index as u128, &mut self.out);
        let types = &defined.variants()[node.tag.index].fields;
        node.fields.iter().zip(types).for_each(|(field, ty)| self.value(field, ty));
    }

    fn tree(&mut self, root: &'a Node, defined: &'a Defined) {
        let (mut nodes, mut starts) = (Self { out: Vec::new(), held: Some(Vec::new()) }, Vec::new());
        let mut waiting = vec![(root, defined)];
        while let Some((node, defined)) = waiting.pop() {
            starts.push(nodes.out.len());
            put(defined.kind.unwrap_or_default() as u128, &mut nodes.out);
            nodes.variant(node, defined);
            waiting.extend(nodes.held.iter_mut().flat_map(|held| held.drain(..).rev()));
        }
        put(starts.len() as u128, &mut self.out);
        starts.into_iter().rev().for_each(|start| self.out.extend(nodes.out.drain(start..)));
    }
}

fn zigzag(number: i128) -> u128 {
    ((number << 1) ^ (number >> 127)) as u128
}

/// The bits of a NaN differ between processors, and a handout must not.
fn bits(number: f64, float: Float) -> u128 {
    match float {
        Float::F32 if number.is_nan() => 0x7fc0 << 16,
        Float::F64 if number.is_nan() => 0x7ff8 << 48,
        Float::F32 => (number as f32).to_bits().into(),
        Float::F64 => number.to_bits().into(),
    }
}

pub fn put(mut number: u128, out: &mut Vec<u8>) {
    while number >= 0x80 {
        out.push(number as u8 | 0x80);
        number >>= 7;
    }
    out.push(number as u8);
}

/// `None` if the bytes are not one value of this type, or hold too many items.
pub fn decode(bytes: &[u8], ty: &Type) -> Option<Value> {
    let mut reader = Reader::new(bytes);
    reader.value(ty).filter(|_| reader.is_done())
}

pub struct Reader<'a> {
    rest: &'a [u8],
    room: usize,
    /// Inside a recursive value, the nodes that no other holds yet.
    pile: Option<Vec<Value>>,
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { rest: bytes, room: MOST_VALUES, pile: None }
    }

    pub fn is_done(&self) -> bool {
        self.rest.is_empty()
    }

    fn unsigned(&mut self) -> Option<u128> {
        let mut number = 0;
        for shift in (0..128).step_by(7) {
            let byte = *self.rest.split_off_first()?;
            number |= u128::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Some(number);
            }
        }
        None
    }

    fn signed(&mut self) -> Option<i128> {
        self.unsigned().map(|number| (number >> 1) as i128 ^ -((number & 1) as i128))
    }

    pub fn number<T: TryFrom<u128>>(&mut self) -> Option<T> {
        self.unsigned()?.try_into().ok()
    }

    /// Bytes that follow their length.
    pub fn bytes(&mut self) -> Option<&'a [u8]> {
        let length: usize = self.number()?;
        self.rest.split_off(..length)
    }

    pub fn text(&mut self) -> Option<String> {
        self.bytes().map(|bytes| String::from_utf8_lossy(bytes).into_owned())
    }

    pub fn value(&mut self, ty: &Type) -> Option<Value> {
        Some(match ty {
            Type::Held(_, inner) => self.value(inner)?,
            Type::Float(Float::F32) => Value::Real(f32::from_bits(self.number()?).into()),
            Type::Float(Float::F64) => Value::Real(f64::from_bits(self.number()?)),
            Type::Defined(defined) => match (defined.kind, &mut self.pile) {
                (None, _) => self.variant(defined)?,
                (Some(_), Some(pile)) => pile.pop().filter(|node| defined.has(node))?,
                (Some(_), None) => self.tree(ty).filter(|root| defined.has(root))?,
            },
            Type::Int(integer) if !integer.signed => Value::Int(self.unsigned()? as i128),
            Type::Element(Element::PlacedKey) => Value::Placed(self.signed()?.try_into().ok()?, self.number()?),
            Type::Int(_) | Type::Element(_) => Value::Int(self.signed()?),
            Type::Bool => Value::Bool(self.unsigned()? != 0),
            Type::Char => Value::Text(char::from_u32(self.number()?)?.into()),
            Type::Text => Value::Text(self.text()?),
            Type::Option(inner) => {
                Value::Option(if self.unsigned()? == 0 { None } else { Some(Box::new(self.value(inner)?)) })
            }
            Type::List(_) | Type::Tuple(_) => {
                let length = if let Type::Tuple(parts) = ty { parts.len() } else { self.number()? };
                self.room = self.room.checked_sub(length)?;
                let mut items = Vec::with_capacity(length);
                for index in 0..length {
                    items.push(self.value(ty.child(index))?);
                }
                Value::List(items)
            }
        })
    }

    fn variant(&mut self, defined: &Defined) -> Option<Value> {
        let variant = defined.variants().get(self.number::<usize>()?)?;
        self.room = self.room.checked_sub(1 + variant.fields.len())?;
        Some(Value::node(&variant.tag, variant.fields.iter().map(|ty| self.value(ty)).collect::<Option<_>>()?))
    }

    fn tree(&mut self, root: &Type) -> Option<Value> {
        let definitions: Vec<&Defined> = root.definitions().collect();
        self.pile = Some(Vec::new());
        for _ in 0..self.number::<usize>()? {
            let kind = Some(self.number()?);
            let node = self.variant(definitions.iter().find(|defined| defined.kind == kind)?)?;
            self.pile.as_mut()?.push(node);
        }
        <[Value; 1]>::try_from(self.pile.take()?).ok().map(|[tree]| tree)
    }
}

#[cfg(test)]
mod tests;
