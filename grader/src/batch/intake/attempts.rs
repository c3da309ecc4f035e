//! Chooses among the attempts in a Blackboard or Brightspace download.

use std::collections::BTreeSet;

use super::bundle::Bundle;
use super::paths::{place, root_of};
use super::trouble::Trouble;
use super::version::{Origin, Version};

/// The latest attempt that has code. Students also hand in one file at a time, so while there is no
/// crate, earlier attempts add the files that later ones lack. Attempts come latest first, read on demand.
pub fn latest<'a>(
    attempts: impl ExactSizeIterator<Item = (&'a Option<String>, Result<Bundle, Trouble>)>,
) -> Result<Version, Trouble> {
    let (count, mut chosen, mut is_combined) = (attempts.len(), None::<Version>, false);
    let has_code = |bundle: &Bundle| bundle.files.keys().any(|path| place(path).is_some());
    let has_crate = |bundle: &Bundle| bundle.files.keys().any(|path| root_of(path).is_some());
    for (time, bundle) in attempts {
        match (chosen.as_mut().filter(|later| has_code(&later.bundle)), bundle) {
            (None, bundle) => {
                let origin = Origin { attempt: time.clone(), commit: None };
                chosen = Some(Version { bundle: bundle?, origin, note: None });
            }
            (Some(later), Ok(earlier)) => {
                let present: BTreeSet<String> = later.bundle.files.keys().filter_map(|path| place(path)).collect();
                let is_new = |path: &String| place(path).is_none_or(|file| !present.contains(&file));
                for (path, source) in earlier.files.into_iter().filter(|(path, _)| is_new(path)) {
                    if !later.bundle.files.contains_key(&path) {
                        later.bundle.keep(path, source)?;
                        is_combined = true;
                    }
                }
            }
            // It is the likely reason for the later attempt.
            (Some(_), Err(Trouble::Attention(_))) => {}
            (Some(_), Err(fault)) => return Err(fault),
        }
        if chosen.as_ref().is_some_and(|version| has_crate(&version.bundle)) {
            break;
        }
    }
    let what = if is_combined { "the latest version of each file" } else { "the latest one with code" };
    let note = (count > 1).then(|| format!("of {count} attempts, {what} was graded"));
    Ok(Version { note, ..chosen.unwrap_or_default() })
}
