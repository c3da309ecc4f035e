//! The types that hold no other.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Float {
    F32,
    F64,
}

/// What a generic exercise is instantiated with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Element {
    /// For `Ring` and `Field`.
    Number,
    /// For `Ord` and its kin.
    Key,
    /// A [`Element::Key`] in an answer that must be stable.
    PlacedKey,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Integer {
    pub name: &'static str,
    pub signed: bool,
    pub bits: u32,
}

impl Integer {
    pub const U64: Self = Self { name: "u64", signed: false, bits: 64 };
    pub const I64: Self = Self { name: "i64", signed: true, bits: 64 };
    pub const USIZE: Self = Self { name: "usize", signed: false, bits: 64 };

    pub fn named(name: &str) -> Option<Self> {
        const NAMES: [&str; 12] =
            ["u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];
        let name = NAMES.into_iter().find(|known| *known == name)?;
        Some(Self { name, signed: name.starts_with('i'), bits: name[1..].parse().unwrap_or(64) })
    }

    /// Whether it has 32 bits on the wasm engine, and 64 on the native one.
    pub fn is_pointer_sized(self) -> bool {
        self.name.ends_with("size")
    }

    pub(super) fn holds(self, number: i128) -> bool {
        match (self.signed, self.bits) {
            (true, bits) => matches!(number >> (bits - 1), 0 | -1),
            (false, 128) => number >= 0,
            (false, bits) => number >> bits == 0,
        }
    }
}

impl Float {
    /// Where a spec gives none: room for the rounding of thousands of operations.
    pub fn tolerance(self) -> f64 {
        match self {
            Self::F32 => 1e-4,
            Self::F64 => 1e-9,
        }
    }

    /// The nearest number of this type.
    pub fn round(self, number: f64) -> f64 {
        match self {
            Self::F32 => (number as f32).into(),
            Self::F64 => number,
        }
    }
}
