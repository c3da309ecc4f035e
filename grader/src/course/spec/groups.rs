//! The named groups of cases that parts cover.

use super::file::SpecFile;
use super::part::{MEMORY, TIME};
use super::source::{Place, Source};
use crate::course::signature::Signature;
use crate::error::Result;

/// The groups of the edge cases and of the random cases that name none.
pub const EDGES: &str = "cases";
pub const RANDOM: &str = "random";
/// What a part may cover besides groups.
const MEASURES: [&str; 2] = [TIME, MEMORY];
const KEY: &str = "group";

/// Where an edge case or a random group belongs.
pub struct Membership {
    pub group: String,
    pub hidden: bool,
}

/// One for each edge case, then one for each random group. It takes their key out of the edge cases.
pub fn read(source: Source<'_>, file: &mut SpecFile, signature: &Signature) -> Result<Vec<Membership>> {
    let member = |place: Place, name: &str, hidden| match name.trim().to_lowercase() {
        group if MEASURES.contains(&group.as_str()) => Err(place.error(format!("a group cannot be named `{group}`"))),
        group => Ok(Membership { group, hidden }),
    };
    // A parameter of that name keeps it.
    let is_free = !signature.parameters.iter().any(|parameter| parameter.name.eq_ignore_ascii_case(KEY));
    let mut members = Vec::new();
    for case in &mut file.cases {
        let (place, keys) = (source.at(case), case.get_mut());
        let written = is_free.then(|| keys.remove(KEY)).flatten();
        let name = written.as_ref().map_or(Some(EDGES), |name| name.get_ref().as_str());
        let name = name.ok_or_else(|| place.error("`group` is a text"))?;
        members.push(member(place, name, keys.get("hidden").and_then(|flag| flag.get_ref().as_bool()) == Some(true))?);
    }
    for random in file.random.get_ref() {
        members.push(member(
            source.at(random),
            random.get_ref().group.as_deref().unwrap_or(RANDOM),
            random.get_ref().hidden,
        )?);
    }
    Ok(members)
}
