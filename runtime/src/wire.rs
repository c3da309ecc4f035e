//! Arguments from bytes, and answers to bytes.

mod pointer_sized;
mod shelf;
mod trees;

use std::any::Any;

pub use shelf::Shelf;

use crate::protocol::{reply, request};

/// One request, and its reply in the making.
pub struct Io {
    pub(crate) request: [u64; request::WORDS],
    pub(crate) counts: [u64; reply::WORDS],
    pub(crate) output: Vec<u8>,
    /// How many ordered elements have been read.
    pub(crate) keys: u32,
    input: Vec<u8>,
    position: usize,
    /// The nodes of a recursive value that were read, and that no other holds yet.
    pile: Vec<Box<dyn Any>>,
    /// The most nodes of any recursive value that was read or written.
    most_nodes: usize,
    /// The input held a number that is the end of the range of a `usize` or an `isize` only by chance.
    has_plain_end: bool,
}

impl Io {
    pub(crate) fn new(request: [u64; request::WORDS], input: Vec<u8>) -> Self {
        Self {
            request,
            counts: [0; reply::WORDS],
            output: Vec::new(),
            keys: 0,
            input,
            position: 0,
            pile: Vec::new(),
            most_nodes: 0,
            has_plain_end: false,
        }
    }

    /// It follows from the input alone.
    pub fn seed(&self) -> u64 {
        self.request[request::SEED]
    }

    /// Where the next value starts, for reading it twice.
    pub fn mark(&self) -> (usize, u32) {
        (self.position, self.keys)
    }

    pub fn rewind(&mut self, mark: (usize, u32)) {
        (self.position, self.keys) = mark;
    }

    /// Asks for a fresh process for the next call. It goes after `stop`.
    pub fn retire(&mut self) {
        self.counts[reply::DIRTY] += 1;
    }

    #[inline(never)]
    fn take(&mut self) -> u128 {
        let (mut number, mut shift) = (0, 0);
        loop {
            let byte = self.input[self.position];
            self.position += 1;
            number |= u128::from(byte & 0x7f) << shift;
            shift += 7;
            if byte < 0x80 {
                return number;
            }
        }
    }

    #[inline(never)]
    fn put(&mut self, mut number: u128) {
        while number >= 0x80 {
            self.output.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.output.push(number as u8);
    }
}

pub trait Wire: Sized {
    fn read(io: &mut Io) -> Self;
    fn write(&self, io: &mut Io);

    fn read_list(io: &mut Io) -> Vec<Self> {
        read_each(io)
    }

    fn write_list(items: &[Self], io: &mut Io) {
        write_each(items, io);
    }
}

pub fn read_each<T: Wire>(io: &mut Io) -> Vec<T> {
    let length = usize::read(io);
    let mut items = Vec::with_capacity(length);
    while items.len() < length {
        items.push(T::read(io));
    }
    items
}

pub fn write_each<T: Wire>(mut items: &[T], io: &mut Io) {
    items.len().write(io);
    while let [first, rest @ ..] = items {
        first.write(io);
        items = rest;
    }
}

/// Implements [`Wire`] with its list methods compiled here, once, and not again in each harness,
/// where they would be instrumented and perhaps not optimised.
macro_rules! scalar {
    ($type:ty, |$from:ident| $read:expr, |$this:ident, $to:ident| $write:expr) => {
        impl $crate::wire::Wire for $type {
            fn read($from: &mut $crate::wire::Io) -> Self {
                $read
            }

            fn write(&self, $to: &mut $crate::wire::Io) {
                let $this = self;
                $write
            }

            #[inline(never)]
            fn read_list(io: &mut $crate::wire::Io) -> Vec<Self> {
                $crate::wire::read_each(io)
            }

            #[inline(never)]
            fn write_list(items: &[Self], io: &mut $crate::wire::Io) {
                $crate::wire::write_each(items, io);
            }
        }
    };
}
pub(crate) use scalar;

fn zigzag(number: i128) -> u128 {
    ((number << 1) ^ (number >> 127)) as u128
}

fn unzigzag(number: u128) -> i128 {
    (number >> 1) as i128 ^ -((number & 1) as i128)
}

macro_rules! integers {
    ($($unsigned:ty, $signed:ty;)*) => {$(
        scalar!($unsigned, |io| io.take() as Self, |number, io| io.put(*number as u128));
        scalar!($signed, |io| unzigzag(io.take()) as Self, |number, io| io.put(zigzag(*number as i128)));
    )*};
}

integers!(u8, i8; u16, i16; u32, i32; u64, i64; u128, i128;);
scalar!(f32, |io| Self::from_bits(u32::read(io)), |number, io| number.to_bits().write(io));
scalar!(f64, |io| Self::from_bits(u64::read(io)), |number, io| number.to_bits().write(io));
scalar!(bool, |io| io.take() != 0, |flag, io| io.put(u128::from(*flag)));
scalar!(char, |io| char::from_u32(u32::read(io)).unwrap_or_default(), |c, io| u32::from(*c).write(io));

impl Wire for String {
    fn read(io: &mut Io) -> Self {
        let length = usize::read(io);
        io.position += length;
        Self::from_utf8_lossy(&io.input[io.position - length..io.position]).into_owned()
    }

    fn write(&self, io: &mut Io) {
        self.len().write(io);
        io.output.extend_from_slice(self.as_bytes());
    }
}

impl<T: Wire> Wire for Vec<T> {
    fn read(io: &mut Io) -> Self {
        T::read_list(io)
    }

    fn write(&self, io: &mut Io) {
        T::write_list(self, io);
    }
}

impl<T: Wire> Wire for Option<T> {
    fn read(io: &mut Io) -> Self {
        bool::read(io).then(|| T::read(io))
    }

    fn write(&self, io: &mut Io) {
        self.is_some().write(io);
        if let Some(inner) = self {
            inner.write(io);
        }
    }
}

impl Wire for () {
    fn read(_: &mut Io) -> Self {}

    fn write(&self, _: &mut Io) {}
}

macro_rules! tuple {
    ($($name:ident $index:tt),*) => {
        impl<$($name: Wire),*> Wire for ($($name,)*) {
            fn read(io: &mut Io) -> Self {
                ($($name::read(io),)*)
            }

            fn write(&self, io: &mut Io) {
                $(self.$index.write(io);)*
            }
        }
    };
}

tuple!(A 0);
tuple!(A 0, B 1);
tuple!(A 0, B 1, C 2);
tuple!(A 0, B 1, C 2, D 3);
tuple!(A 0, B 1, C 2, D 3, E 4);
tuple!(A 0, B 1, C 2, D 3, E 4, F 5);
