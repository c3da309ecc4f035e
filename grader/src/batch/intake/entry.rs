//! One file of a folder or an archive. Its path is only ever a label: nothing is written under it.

use std::fmt::Display;
use std::io::{self, Read, Write};

use crate::error::Error;
use crate::sys::text;

pub enum Content<'a> {
    File {
        size: u64,
        bytes: &'a mut dyn Read,
    },
    /// A symbolic link, with its target.
    Link(String),
    Folder,
    /// A file that nobody asked to read, or a device or a pipe.
    Unread,
    /// A file that cannot be opened, and why.
    Unreadable(String),
}

/// Why a submission cannot be graded.
#[derive(Debug)]
pub enum Trouble {
    /// It lies in the submission, and is the teacher's to settle.
    Attention(String),
    /// It lies in the machine, and ends the run.
    Fault(Error),
}

impl Trouble {
    pub fn attention(why: impl Display) -> Self {
        Self::Attention(why.to_string())
    }

    pub fn no_room(cause: io::Error) -> Self {
        Self::Fault(Error::fault(
            format!("{}: cannot write a temporary file: {cause}", std::env::temp_dir().display()),
            "free some space there, or set TMPDIR to another folder, then run the same command again",
        ))
    }

    /// Names the file in which the trouble lies.
    pub fn within(self, path: &[String]) -> Self {
        match self {
            Self::Attention(why) if !path.is_empty() => Self::Attention(format!("{}: {why}", path.join("/"))),
            other => other,
        }
    }
}

/// What a path is to the grader.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Left by a tool or an operating system.
    Clutter,
    Source,
    Archive,
    Other,
}

impl Role {
    pub fn of(path: &[String]) -> Self {
        let name = path.last().map(|name| name.to_lowercase()).unwrap_or_default();
        if path.iter().any(|part| is_clutter(part) || part == "target" || part == "node_modules") {
            Self::Clutter
        } else if archive_stem(&name).is_some() {
            Self::Archive
        } else if name.ends_with(".rs")
            || name.ends_with(".rs.txt")
            || name == "cargo.toml"
            || path.iter().any(|part| part.eq_ignore_ascii_case("src"))
        {
            Self::Source
        } else {
            Self::Other
        }
    }

    pub fn is_read(self) -> bool {
        matches!(self, Self::Source | Self::Archive)
    }
}

pub fn is_clutter(name: &str) -> bool {
    name.starts_with('.') || ["__MACOSX", "Thumbs.db", "desktop.ini"].iter().any(|c| name.eq_ignore_ascii_case(c))
}

/// The name of an archive without its ending. Kinds that cannot be opened count, so that they are reported.
pub fn archive_stem(name: &str) -> Option<&str> {
    let (stem, ending) = name.rsplit_once('.')?;
    let known = ["zip", "tar", "tgz", "gz", "crate", "rar", "7z", "xz", "txz", "bz2", "tbz2", "zst"];
    known.iter().any(|known| ending.eq_ignore_ascii_case(known)).then(|| stem.strip_suffix(".tar").unwrap_or(stem))
}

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

/// Copies up to `most` bytes. Failing to read is the submission's trouble; failing to write, the machine's.
pub fn copy(from: &mut dyn Read, to: &mut impl Write, most: u64) -> Result<u64, Trouble> {
    let (mut from, mut buffer, mut copied) = (from.take(most), [0; 1 << 15], 0);
    loop {
        match from.read(&mut buffer) {
            Ok(0) => return Ok(copied),
            Ok(count) => {
                to.write_all(&buffer[..count]).map_err(Trouble::no_room)?;
                copied += count as u64;
            }
            Err(cause) if cause.kind() == io::ErrorKind::Interrupted => {}
            Err(cause) => return Err(Trouble::attention(format!("it is damaged ({cause})"))),
        }
    }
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
