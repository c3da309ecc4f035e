//! Why a submission cannot be graded, and whose affair that is.

use std::fmt::Display;
use std::io::{self, Read, Write};

use crate::error::Error;
use crate::sys::os;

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
            format!(
                "free some space there, or set {} to another folder, then run the same command again",
                os::TEMP_VARIABLE
            ),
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
