//! The named groups of cases that parts cover, and an exercise narrowed to some of them.

use super::Exercise;
use super::file::SpecFile;
use super::source::{Place, Source};
use crate::course::signature::Signature;
use crate::error::Result;

/// The groups of the edge cases and of the random cases that name none.
pub const EDGES: &str = "cases";
pub const RANDOM: &str = "random";
pub const TIME: &str = "time";
pub const MEMORY: &str = "memory";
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

impl Exercise {
    /// The group of each edge case and random group in its spec, and whether that one is hidden.
    pub fn groups(&self) -> impl Iterator<Item = (&str, bool)> + Clone {
        self.members.iter().map(|member| (member.group.as_str(), member.hidden))
    }

    /// This exercise with the cases of `groups` only.
    pub fn with_cases(&self, groups: &[String]) -> Result<Self> {
        let mut view = Self::read(&self.path, self.text.clone(), |_, _, _| Ok(self.signature.clone()))?;
        let mut kept = self.members.iter().map(|member| groups.contains(&member.group));
        view.edge_cases.retain(|_| kept.next() == Some(true));
        view.random.retain(|_| kept.next() == Some(true));
        Ok(view)
    }

    /// This exercise with nothing measured. Without a cutoff, no case is spared either.
    pub fn answers_only(self) -> Self {
        Self { families: Vec::new(), budgets: Vec::new(), cutoff: 0, ..self }
    }
}
