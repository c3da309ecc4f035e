//! What each part covers. Together they must cover all of the exercise, and nothing twice.

use std::collections::BTreeSet;

use crate::course::spec::Exercise;
use crate::course::spec::file::{PartFile, Text};
use crate::course::spec::part::{MEMORY, Part, PartKind, TIME};
use crate::course::spec::source::{Place, Source};
use crate::course::spec::structure::Methods;
use crate::error::Result;
use crate::sys::text::did_you_mean;

impl Exercise {
    /// What parts must cover besides groups.
    fn measures(&self) -> impl Iterator<Item = &str> + Clone {
        [(!self.families.is_empty()).then_some(TIME), (!self.on_memory.is_empty()).then_some(MEMORY)]
            .into_iter()
            .flatten()
    }

    pub(super) fn read_timed(
        &self,
        source: Source<'_>,
        place: &Place,
        file: &PartFile,
        kind: &PartKind,
    ) -> Result<Option<Methods>> {
        let (Some(rules), Some(names)) = (&self.rules, &file.methods) else { return Ok(None) };
        if *kind != PartKind::Time || names.is_empty() {
            return Err(place
                .error("`methods` names some methods for `covers = [\"time\"]`; for answers, put them in `covers`"));
        }
        let timed = |name: &Text| match rules.find(name.get_ref(), &source.at(name))? {
            index if !rules.bounded().has(index) => {
                Err(source.at(name).error(format!("`{}` has no bound", name.get_ref())))
            }
            index if self.timed().has(index) => Err(source
                .at(name)
                .error(format!("the time of `{}` is covered twice, so one fault would cost twice", name.get_ref()))),
            index => Ok(index),
        };
        names.iter().map(timed).collect::<Result<_>>().map(Some)
    }

    /// The methods whose time its parts cover.
    fn timed(&self) -> Methods {
        let of_time = self.parts.iter().filter(|part| part.kind == PartKind::Time);
        of_time.map(|part| part.timed.unwrap_or(Methods(u64::MAX))).fold(Methods::default(), Methods::with)
    }

    pub(super) fn read_covers(&self, source: Source<'_>, place: &Place, file: &PartFile) -> Result<PartKind> {
        if !self.has_function {
            return Err(place.error("an exercise without a `signature` has nothing to cover: give this part `tests`"));
        }
        let words: Vec<String> = file.covers.iter().map(|word| word.get_ref().trim().to_lowercase()).collect();
        let known = self.groups().map(|(group, _)| group).chain(self.measures());
        for (index, (word, written)) in words.iter().zip(&file.covers).enumerate() {
            if !known.clone().any(|known| known == word) {
                let next = did_you_mean(word, known.collect::<BTreeSet<_>>());
                return Err(source.at(written).error_then(format!("this spec has no `{word}` to cover"), next));
            }
            let covers =
                |part: &Part| part.groups().contains(word) || part.measure() == Some(word) && file.methods.is_none();
            if words[..index].contains(word) || self.parts.iter().any(covers) {
                return Err(source
                    .at(written)
                    .error(format!("`{word}` is covered twice, so one fault would cost twice")));
            }
        }
        match &words[..] {
            [] => Err(place.error("a part needs `covers` or `tests`")),
            [word] if word == TIME => Ok(PartKind::Time),
            [word] if word == MEMORY => Ok(PartKind::Memory),
            _ => match self.measures().find(|measure| words.iter().any(|word| word == measure)) {
                Some(measure) => Err(place.error(format!("`{measure}` takes a part of its own"))),
                None => Ok(PartKind::Cases(words)),
            },
        }
    }

    pub(super) fn check_hiding(&self, part: &Part) -> Result<()> {
        let is_all_hidden =
            self.groups().all(|(group, hidden)| hidden || !part.groups().iter().any(|own| own == group));
        match (&part.kind, part.hidden, is_all_hidden) {
            (PartKind::Time | PartKind::Memory, true, _) => {
                let measure = part.measure().unwrap_or_default();
                Err(part.place.error(format!("`{measure}` cannot be hidden, though all families but one can")))
            }
            (PartKind::Cases(_), true, false) => Err(part.place.error_then(
                "this part is hidden, but some of its cases are not",
                "add `hidden = true` to each of them",
            )),
            (PartKind::Cases(_), false, true) => Err(part.place.error_then(
                "every case of this part is hidden, so a handout cannot grade it",
                "add `hidden = true` to the part",
            )),
            _ => Ok(()),
        }
    }

    pub(super) fn check_coverage(&self, place: &Place) -> Result<()> {
        let is_covered = |group: &&str| self.parts.iter().flat_map(Part::groups).any(|own| own == group);
        let measure = self.measures().find(|word| self.parts.iter().all(|part| part.measure() != Some(word)));
        match self.groups().map(|(group, _)| group).find(|group| !is_covered(group)).or(measure) {
            Some(word) => Err(place.error_then(
                format!("no part covers `{word}`, so it would not be graded"),
                format!("add \"{word}\" to the `covers` of a part, which may be worth 0 points"),
            )),
            None => match self.rules.iter().flat_map(|it| it.names(Methods(it.bounded().0 & !self.timed().0))).next() {
                Some(name) => Err(place.error_then(
                    format!("no part covers the time of {name}, so it would not be graded"),
                    "add it to the `methods` of a part that covers `time`",
                )),
                None => Ok(()),
            },
        }
    }
}
