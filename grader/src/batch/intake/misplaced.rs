//! Finds a solution that is not in its exercise's file, so that it does not pass for no attempt.

use super::assignment::Assignment;
use super::bundle::Bundle;
use super::paths::{list, place, same};
use crate::course::ExerciseId;
use crate::submission::functions::named as function;

/// The file to grade in place of `own`, the exercise's file. The error is for the teacher's attention.
pub fn find<'a>(
    assignment: &Assignment,
    id: &ExerciseId,
    own: Option<&[u8]>,
    bundle: &'a Bundle,
) -> Result<Option<&'a str>, String> {
    let (file, name) = (id.file(), id.as_str());
    let edited = own.filter(|source| assignment.is_work(&file, source));
    let is_unwritten = |source: &[u8]| same(source, b"") || function(source, name).is_some_and(|f| !f.is_written);
    if edited.is_some_and(|source| !is_unwritten(source)) {
        return Ok(None);
    }
    let mut found: Vec<(&str, bool)> = Vec::new();
    for (path, source) in &bundle.files {
        let Some(placed) = place(path).filter(|placed| assignment.is_work(placed, source)) else { continue };
        let Some(defined) = function(source, name).filter(|defined| defined.is_written) else { continue };
        let stem = &placed["src/".len()..placed.len() - ".rs".len()];
        // Another exercise may well have a private helper of this name.
        let is_anothers = stem != name && function(source, stem).is_some();
        if (defined.is_public || !is_anothers) && !found.iter().any(|(other, _)| same(&bundle.files[*other], source)) {
            let is_variant = stem.strip_prefix(name).is_some_and(|rest| !rest.starts_with(char::is_alphabetic));
            found.push((path, is_variant && !is_anothers));
        }
    }
    match found[..] {
        [] => Ok(None),
        [(path, true)] if edited.is_none() => Ok(Some(path)),
        _ => Err(format!(
            "{file} is absent or unfinished, but `fn {name}` is written in {}; put the one that counts in {name}.rs",
            list(found.iter().map(|(path, _)| *path))
        )),
    }
}
