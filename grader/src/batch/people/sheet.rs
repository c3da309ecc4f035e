//! The text of a CSV file, in any usual encoding.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use encoding_rs::{Encoding, UTF_8};
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::sys::text;

const MAX_BYTES: u64 = 16 << 20;
const SAVE_AS_CSV: &str = "in your spreadsheet, save it as \"CSV UTF-8\"";

/// A decoded file. A shard keeps it, so that a merge needs no second copy.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Sheet {
    pub path: PathBuf,
    pub text: String,
    /// It had a byte-order mark or was not UTF-8, so a copy needs the mark for Excel to read it the same.
    pub marked: bool,
    /// The legacy encoding that the teacher named for it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub encoding: Option<String>,
    /// The one that was guessed, where they named none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    guess: Option<String>,
}

impl Sheet {
    /// `stated` is for a file that is in neither UTF-8 nor UTF-16.
    pub fn read(path: &Path, stated: Option<&'static Encoding>) -> Result<Self> {
        let mut bytes = Vec::new();
        let read = File::open(path).and_then(|file| file.take(MAX_BYTES + 1).read_to_end(&mut bytes));
        read.map_err(|cause| Error::reading(path, cause))?;
        if bytes.len() as u64 > MAX_BYTES {
            let cause = format!("it is larger than the limit of {} MiB", MAX_BYTES >> 20);
            return Err(Error::in_file(path, cause, "keep only this class's rows"));
        }
        if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            return Err(Error::in_file(path, "it is a workbook or an archive, not a CSV file", SAVE_AS_CSV));
        }
        let (detected, mark) = text::detect(&bytes);
        let stated = stated.filter(|_| text::is_guess(detected));
        let guess = Some(detected).filter(|&detected| text::is_guess(detected) && stated.is_none());
        let text = stated.unwrap_or(detected).decode_without_bom_handling(&bytes[mark..]).0;
        let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\x1a']).to_owned();
        let is_garbled = |line: &str| line.contains('\0') || (stated.is_some() && line.contains('\u{fffd}'));
        let doubtful = || guess.and_then(|_| bytes.split(|&byte| byte == b'\n').position(is_another_encoding));
        if let Some(line) = text.lines().position(is_garbled).or_else(doubtful) {
            let example =
                Some(detected).filter(|e| !e.is_single_byte() && guess.is_some()).map_or("macintosh", Encoding::name);
            let next = format!("{SAVE_AS_CSV}, or name its encoding, as in --encoding {example}");
            return Err(Error::in_file(
                path,
                format!("line {}: its encoding cannot be told, or is mixed", line + 1),
                next,
            ));
        }
        let [encoding, guess] = [stated, guess].map(|encoding| encoding.map(|encoding| encoding.name().to_owned()));
        let path = path.to_string_lossy().into_owned().into();
        Ok(Self { path, text, marked: detected != UTF_8 || mark > 0, encoding, guess })
    }

    #[cfg(test)]
    pub fn of(text: &str) -> Self {
        Self { path: "list.csv".into(), text: text.to_owned(), marked: false, encoding: None, guess: None }
    }

    /// Says what was guessed, with words by which the teacher can tell whether it was right.
    pub fn doubt(&self) -> Option<String> {
        let cells = self.text.split(['\n', '\r', ',', ';', '\t', '|', '"']).filter(|cell| !cell.is_ascii());
        let shown = text::listed(cells.take(3).map(|cell| format!("`{}`", text::clip(cell.trim(), 30))));
        let (file, guess) = (self.path.display(), self.guess.as_ref()?);
        Some(format!("{file} is not in UTF-8, and was read as {guess}; if {shown} is garbled, give --encoding"))
    }
}

/// Whether a line of a file taken for a legacy code page would come out garbled.
fn is_another_encoding(line: &[u8]) -> bool {
    let has_utf8 = line.utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
    // The accents of DOS and Mac Roman lie where Windows-1252 has nothing, or nothing that follows a small letter.
    let has_accent = |pair: &[u8]| pair[0].is_ascii_lowercase() && matches!(pair[1], 0x81..=0x83 | 0x86..=0x90 | 0x9d);
    has_utf8 || line.windows(2).any(has_accent)
}
