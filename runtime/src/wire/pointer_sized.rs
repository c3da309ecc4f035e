//! `usize` and `isize`, which have 64 bits in a message whatever they have here.
//!
//! `MAX` and `MIN` stand for "none" or "infinite" in many answers, so each travels as that of 64 bits.

use super::scalar;
use crate::protocol::status;
use crate::serve;

macro_rules! pointer_sized {
    ($own:ty, $wide:ty) => {
        scalar!(
            $own,
            |io| match <$wide>::read(io) {
                <$wide>::MAX => Self::MAX,
                <$wide>::MIN => Self::MIN,
                number => {
                    let number = Self::try_from(number).unwrap_or_else(|_| serve::give_up(status::TOO_WIDE));
                    io.has_plain_end |= number == Self::MAX || number == Self::MIN;
                    number
                }
            },
            |number, io| match *number {
                Self::MAX if !io.has_plain_end => <$wide>::MAX.write(io),
                Self::MIN if !io.has_plain_end => <$wide>::MIN.write(io),
                number => (number as $wide).write(io),
            }
        );
    };
}

pointer_sized!(usize, u64);
pointer_sized!(isize, i64);
