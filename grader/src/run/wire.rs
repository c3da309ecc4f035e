//! Values to bytes and back, as `protocol` describes.

use crate::course::value::{Element, Type, Value};

/// Bounds the grader's own memory, whatever a student returns.
const MOST_VALUES: usize = 3_000_000;

/// `value` must have passed [`Type::check`], or have come from [`decode`].
pub fn encode(value: &Value, ty: &Type) -> Vec<u8> {
    let mut bytes = Vec::new();
    write(value, ty, &mut bytes);
    bytes
}

fn write(value: &Value, ty: &Type, out: &mut Vec<u8>) {
    match (value, ty) {
        (Value::Int(number), Type::Int(integer)) if !integer.signed => put(*number as u128, out),
        (Value::Int(number), _) => put(((number << 1) ^ (number >> 127)) as u128, out),
        (Value::Placed(number, place), _) => {
            write(&Value::Int((*number).into()), ty, out);
            put((*place).into(), out);
        }
        (Value::Bool(flag), _) => put((*flag).into(), out),
        (Value::Text(text), Type::Char) => put(text.chars().next().map_or(0, u128::from), out),
        (Value::Text(text), _) => {
            put(text.len() as u128, out);
            out.extend_from_slice(text.as_bytes());
        }
        (Value::List(items), _) => {
            if matches!(ty, Type::List(_)) {
                put(items.len() as u128, out);
            }
            items.iter().enumerate().for_each(|(index, item)| write(item, ty.child(index), out));
        }
        (Value::Option(inner), _) => {
            put(inner.is_some().into(), out);
            inner.iter().for_each(|inner| write(inner, ty.child(0), out));
        }
        (Value::Real(_), _) => unreachable!("no type admits a decimal number"),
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
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { rest: bytes, room: MOST_VALUES }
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

    fn value(&mut self, ty: &Type) -> Option<Value> {
        Some(match ty {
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
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;
    use crate::course::signature::Signature;

    fn ty() -> Type {
        Signature::parse("fn f(a: Vec<(i128, Option<u128>)>, b: &str, c: char) -> u8").unwrap().input()
    }

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(0), failure_persistence: None, ..Config::default() })]

        #[test]
        fn values_survive_the_round_trip(pairs: Vec<(i128, Option<u128>)>, text: String, letter: char) {
            let pair = |(a, b): (i128, Option<u128>)| {
                Value::List(vec![Value::Int(a), Value::Option(b.map(|b| Box::new(Value::Int(b as i128))))])
            };
            let value = Value::List(vec![Value::List(pairs.into_iter().map(pair).collect()), Value::Text(text), Value::Text(letter.into())]);
            let bytes = encode(&value, &ty());
            prop_assert_eq!(decode(&bytes, &ty()), Some(value));
            prop_assert_eq!(decode(&bytes[..bytes.len() - 1], &ty()), None);
        }
    }

    #[test]
    fn a_huge_length_is_refused_before_anything_is_allocated() {
        assert_eq!(decode(&[0xff, 0xff, 0xff, 0xff, 0xff, 0x7f], &ty()), None);
    }
}
