//! Stand-ins for the functions of std that come compiled, and so would take no steps.
//!
//! These print, or go through their input without copying or allocating. Their mangled
//! names differ with each compiler. So the grader looks them up in std, and sets each variable
//! below to a name, with a `--cfg` of the same word; the linker's `--wrap` does the rest.

#![allow(dead_code)] // Without those settings, nothing here is used.

#[cfg_attr(print, export_name = concat!("__wrap_", env!("print")))]
fn print(arguments: std::fmt::Arguments<'_>) {
    crate::printing::print(arguments);
}

#[cfg_attr(eprint, export_name = concat!("__wrap_", env!("eprint")))]
fn eprint(arguments: std::fmt::Arguments<'_>) {
    crate::printing::print(arguments);
}

/// Charges for `$bytes` after the call, since a search may stop early.
macro_rules! charged {
    ($word:ident $variable:literal, fn $(<$life:lifetime>)? ($($name:ident: $type:ty),*) -> $result:ident: $returns:ty = $bytes:expr) => {
        #[cfg($word)]
        #[export_name = concat!("__wrap_", env!($variable))]
        fn $word $(<$life>)? ($($name: $type),*) -> $returns {
            extern "Rust" {
                #[link_name = concat!("__real_", env!($variable))]
                fn real $(<$life>)? ($($name: $type),*) -> $returns;
            }
            // SAFETY: it is a safe function of std, with this signature.
            let $result = unsafe { real($($name),*) };
            crate::meters::scan($bytes);
            $result
        }
    };
}

charged!(count_chars "count_chars", fn(text: &str) -> _count: usize = text.len());
charged!(from_utf8 "from_utf8", fn<'a>(bytes: &'a [u8]) -> text: Result<&'a str, std::str::Utf8Error> =
    text.map_or_else(|error| error.valid_up_to(), str::len));
charged!(str_from_utf8 "str_from_utf8", fn<'a>(bytes: &'a [u8]) -> text: Result<&'a str, std::str::Utf8Error> =
    text.map_or_else(|error| error.valid_up_to(), str::len));
charged!(from_utf8_mut "from_utf8_mut", fn<'a>(bytes: &'a mut [u8]) -> text: Result<&'a mut str, std::str::Utf8Error> =
    text.as_ref().map_or_else(|error| error.valid_up_to(), |text| text.len()));
charged!(from_utf8_lossy "from_utf8_lossy", fn<'a>(bytes: &'a [u8]) -> _text: std::borrow::Cow<'a, str> = bytes.len());
charged!(utf8_chunk "utf8_chunk", fn<'a>(chunks: &mut std::str::Utf8Chunks<'a>) -> chunk: Option<std::str::Utf8Chunk<'a>> =
    chunk.as_ref().map_or(0, |chunk| chunk.valid().len()));
charged!(memchr "memchr", fn(byte: u8, bytes: &[u8]) -> found: Option<usize> = found.unwrap_or(bytes.len()));
charged!(memrchr "memrchr", fn(byte: u8, bytes: &[u8]) -> found: Option<usize> = bytes.len() - found.unwrap_or(0));
charged!(parse_f32 "parse_f32", fn(text: &str) -> number: Result<f32, std::num::ParseFloatError> =
    number.as_ref().map_or(0, |_| text.len()));
charged!(parse_f64 "parse_f64", fn(text: &str) -> number: Result<f64, std::num::ParseFloatError> =
    number.as_ref().map_or(0, |_| text.len()));
// The searcher's type has no stable name, but `Matches` is a bare wrapper around it.
charged!(new_searcher "new_searcher", fn<'a>(haystack: &'a str, needle: &'a str) ->
    _searcher: std::str::Matches<'a, &'a str> = needle.len());
