//! Reading text, and showing it.

mod decode;
mod escape;
#[cfg(test)]
mod properties;
mod wording;

pub use self::decode::{decode, decode_lines, detect, is_guess};
pub use self::escape::{one_line, visible};
pub use self::wording::{clip, counted, did_you_mean, listed, percent, suggest, thousands};
