//! A saved file: a line of JSON, after a header with the format's version and a checksum.

use std::fs;
use std::io;
use std::path::Path;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::batch::out_folder::write_if_changed;
use crate::error::{Error, Result};
use crate::sys::digest::Digest;

/// Raise the number with any change to what is saved, other than a new optional field.
const FORMAT: &str = "grader-batch-state/1";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unusable {
    Absent,
    OtherFormat,
    Damaged,
}

pub fn save(path: &Path, value: &impl Serialize) -> Result<Digest> {
    let body = serde_json::to_string(value).map_err(Error::bug)?;
    let checksum = Digest::of(&body);
    write_if_changed(path, &format!("{FORMAT} {checksum}\n{body}")).map(|()| checksum)
}

pub fn load<T: DeserializeOwned>(path: &Path) -> Result<(T, Digest), Unusable> {
    let text = fs::read_to_string(path)
        .map_err(|cause| if cause.kind() == io::ErrorKind::NotFound { Unusable::Absent } else { Unusable::Damaged })?;
    let (header, body) = text.split_once('\n').ok_or(Unusable::Damaged)?;
    let checksum = Digest::of(body);
    match header.split_once(' ') {
        Some((_, stated)) if stated != checksum.to_string() => Err(Unusable::Damaged),
        Some((FORMAT, _)) => {
            serde_json::from_str(body).map(|value| (value, checksum)).map_err(|_| Unusable::OtherFormat)
        }
        Some(_) => Err(Unusable::OtherFormat),
        None => Err(Unusable::Damaged),
    }
}
