//! The names of files in archives and folders, as any system may have written them.

use crate::sys::text;

/// The parts of a path in an archive. A root or a `..` is dropped, so an entry stays with whoever sent it.
pub fn split_path(raw: &[u8]) -> Vec<String> {
    raw.split(|&byte| byte == b'/' || byte == b'\\')
        .filter(|part| !matches!(*part, b"" | b"." | b".."))
        .map(decode_name)
        .collect()
}

/// Code page 437 from 0x80 on, as far as its letters go. Code page 850 has the same ones there.
const DOS_LETTERS: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ";

/// A name in UTF-8, or in a DOS or Windows code page, whose accented letters lie in different ranges.
pub fn decode_name(raw: &[u8]) -> String {
    if let Ok(name) = str::from_utf8(raw) {
        return name.to_owned();
    }
    let dos = |&byte: &u8| match byte.checked_sub(0x80) {
        Some(index) => DOS_LETTERS.chars().nth(index.into()),
        None => Some(char::from(byte)),
    };
    // Three in a row are the letters of another script.
    let is_latin = !raw.windows(3).any(|run| run.iter().all(|byte| !byte.is_ascii()));
    let as_dos: Option<String> = raw.iter().map(dos).collect();
    as_dos.filter(|_| is_latin).unwrap_or_else(|| text::decode(raw))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn legacy_names_read_like_utf8() {
        for raw in ["Zoé Müller".as_bytes(), b"Zo\x82 M\x81ller", b"Zo\xe9 M\xfcller"] {
            assert_eq!(decode_name(raw), "Zoé Müller");
        }
        assert_eq!(decode_name(b"Nu\xa4ez"), "Nuñez");
        assert_eq!(decode_name(&encoding_rs::IBM866.encode("Иван Петров").0), "Иван Петров");
    }

    #[test]
    fn a_path_cannot_climb_into_a_classmates_folder() {
        assert_eq!(split_path(b"/ada/../bob\\src/./lib.rs"), ["ada", "bob", "src", "lib.rs"]);
    }
}
