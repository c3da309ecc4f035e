//! The element of exercises on order. It counts comparisons and clones, and remembers its place in
//! the input, which shows whether a sort is stable.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

use crate::meters::count;
use crate::protocol::{reply, request};
use crate::wire::scalar;

#[derive(Copy)]
pub struct Key {
    value: i64,
    place: u32,
}

#[allow(clippy::non_canonical_clone_impl)] // Counting the clone is the point.
impl Clone for Key {
    #[inline(never)]
    fn clone(&self) -> Self {
        count(reply::CLONES);
        *self
    }
}

impl Ord for Key {
    #[inline(never)]
    fn cmp(&self, other: &Self) -> Ordering {
        count(reply::COMPARISONS);
        self.value.cmp(&other.value)
    }
}

/// Spelled out so that each comparison is one call into uninstrumented code.
macro_rules! comparisons {
    ($($method:ident)*) => {$(
        #[inline(never)]
        fn $method(&self, other: &Self) -> bool {
            count(reply::COMPARISONS);
            self.value.$method(&other.value)
        }
    )*};
}

impl PartialOrd for Key {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    comparisons!(lt le gt ge);
}

impl PartialEq for Key {
    comparisons!(eq);
}

impl Eq for Key {}

impl Hash for Key {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

impl fmt::Debug for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}

/// A filler for buffers. It stood nowhere in the input.
impl Default for Key {
    fn default() -> Self {
        Self { value: 0, place: u32::MAX }
    }
}

scalar!(
    Key,
    |io| {
        io.keys += 1;
        Self { value: i64::read(io), place: io.keys - 1 }
    },
    |key, io| {
        key.value.write(io);
        if io.request[request::TAGS] == 1 {
            key.place.write(io);
        }
    }
);
