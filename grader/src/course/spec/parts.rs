//! The parts among which an exercise's points are split.

use toml::Spanned;

use super::Exercise;
use super::file::{PartFile, SpecFile, Text};
use super::groups::{MEMORY, TIME};
use super::source::{Place, Source};
use super::structure::Methods;
use crate::course::{Points, suite};
use crate::error::Result;
use crate::sys::text::did_you_mean;

const LONGEST_NAME: usize = 60;

#[derive(Clone, Debug)]
pub struct Part {
    pub name: String,
    pub points: Points,
    pub hidden: bool,
    /// False where each test earns a share.
    pub all_or_nothing: bool,
    pub kind: PartKind,
    /// The parts that must pass before this one is tried.
    pub needs: Vec<String>,
    /// Where it covers the time of some methods only, those.
    pub timed: Option<Methods>,
    pub place: Place,
}

#[derive(Clone, Debug, PartialEq)]
pub enum PartKind {
    /// Right answers on the cases of these groups.
    Cases(Vec<String>),
    /// Growth on every family, and the budgets.
    Time,
    /// The same for the bytes that are held.
    Memory,
    /// The `#[test]` functions of this file.
    Tests(String),
}

impl Part {
    pub fn tests(&self) -> Option<&str> {
        if let PartKind::Tests(file) = &self.kind { Some(file) } else { None }
    }

    /// The word by which it covers growth, if it does.
    fn measure(&self) -> Option<&'static str> {
        match self.kind {
            PartKind::Time => Some(TIME),
            PartKind::Memory => Some(MEMORY),
            PartKind::Cases(_) | PartKind::Tests(_) => None,
        }
    }

    pub fn groups(&self) -> &[String] {
        if let PartKind::Cases(groups) = &self.kind { groups } else { &[] }
    }
}

impl Exercise {
    /// Gives it the parts of its spec, if they cover all of it once.
    pub(super) fn with_parts(mut self, source: Source<'_>, written: &[Spanned<PartFile>]) -> Result<Self> {
        for entry in written {
            let (place, file) = (source.at(entry), entry.get_ref());
            if file.hidden && file.covers.is_empty() && file.tests.is_none() {
                self.withheld.push((file.name.trim().to_owned(), file.points, place));
            } else {
                self.parts.push(self.read_part(source, place, file)?);
            }
        }
        let Some(first) = written.first().map(|first| source.at(first)) else { return Ok(self) };
        let all: Points = written.iter().map(|part| part.get_ref().points).sum();
        if all != self.points {
            let cause = format!("the parts add up to {all} points, but `points` is {}", self.points);
            return Err(first.error_then(cause, "make them equal"));
        }
        self.points = self.parts.iter().map(|part| part.points).sum();
        if self.parts.iter().all(|part| part.hidden) {
            return Err(first.error("every part is hidden, so students could check nothing"));
        }
        self.check_coverage(&first)?;
        for file in written.iter().map(Spanned::get_ref) {
            if let Some(index) = self.parts.iter().position(|part| part.name == file.name.trim()) {
                self.parts[index].needs = self.read_needs(source, &self.parts[index], file.needs.as_deref())?;
            }
        }
        Ok(self)
    }

    /// What parts must cover besides groups.
    fn measures(&self) -> impl Iterator<Item = &str> + Clone {
        [(!self.families.is_empty()).then_some(TIME), (!self.spaces.is_empty()).then_some(MEMORY)].into_iter().flatten()
    }

    fn read_part(&self, source: Source<'_>, place: Place, file: &PartFile) -> Result<Part> {
        let name = file.name.trim().to_owned();
        if !(1..=LONGEST_NAME).contains(&name.chars().count())
            || name.contains(|c: char| c.is_control() || "`|".contains(c))
        {
            return Err(
                place.error(format!("a part's name is one line of up to {LONGEST_NAME} characters, without ` or |"))
            );
        }
        if self.parts.iter().any(|other| other.name == name) {
            return Err(place.error(format!("two parts are named {name:?}")));
        }
        let kind = match &file.tests {
            Some(path) if file.covers.is_empty() => self.read_tests(source, path, file.hidden)?,
            Some(_) => return Err(place.error("give a part `covers` or `tests`, but not both")),
            None => self.read_covers(source, &place, file)?,
        };
        let all_or_nothing = file.all_or_nothing || file.tests.is_none();
        let timed = self.read_timed(source, &place, file, &kind)?;
        let part = Part {
            name,
            timed,
            all_or_nothing,
            points: file.points,
            hidden: file.hidden,
            kind,
            needs: Vec::new(),
            place,
        };
        self.check_hiding(&part).map(|()| part)
    }

    fn read_timed(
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

    fn read_tests(&self, source: Source<'_>, written: &Text, hidden: bool) -> Result<PartKind> {
        let path = written.get_ref().trim().trim_start_matches("./").replace('\\', "/");
        let is_valid = path.starts_with(&format!("{}/", suite::FOLDER)) && path.ends_with(".rs");
        match PartKind::Tests(path) {
            _ if !is_valid => {
                Err(source.at(written).error("name the file from its crate's root, as in `tests/heap.rs`"))
            }
            kind if self.parts.iter().any(|other| other.kind == kind && other.hidden == hidden) => {
                Err(source.at(written).error("two parts have this file, so one fault would cost twice"))
            }
            kind => Ok(kind),
        }
    }

    fn read_covers(&self, source: Source<'_>, place: &Place, file: &PartFile) -> Result<PartKind> {
        if !self.has_function {
            return Err(place.error("an exercise without a `signature` has nothing to cover: give this part `tests`"));
        }
        let words: Vec<String> = file.covers.iter().map(|word| word.get_ref().trim().to_lowercase()).collect();
        let known = self.groups().map(|(group, _)| group).chain(self.measures());
        for (index, (word, written)) in words.iter().zip(&file.covers).enumerate() {
            if !known.clone().any(|known| known == word) {
                let next = did_you_mean(word, known.collect::<std::collections::BTreeSet<_>>());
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

    fn check_hiding(&self, part: &Part) -> Result<()> {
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

    fn check_coverage(&self, place: &Place) -> Result<()> {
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

    /// Being fast is worth nothing without right answers, so `time` always needs some.
    fn read_needs(&self, source: Source<'_>, part: &Part, written: Option<&[Text]>) -> Result<Vec<String>> {
        let of_answers = self.parts.iter().filter(|other| !other.groups().is_empty() || other.tests().is_some());
        let names = of_answers.clone().map(|other| other.name.as_str());
        match (&part.kind, written) {
            (PartKind::Time | PartKind::Memory, None) => Ok(names.map(String::from).collect()),
            (PartKind::Time | PartKind::Memory, Some(written)) => {
                let needs: Vec<String> = written.iter().map(|name| name.get_ref().trim().to_owned()).collect();
                let known = names.chain(self.withheld.iter().map(|(name, ..)| name.as_str()));
                if let Some((name, at)) =
                    needs.iter().zip(written).find(|(name, _)| !known.clone().any(|own| own == *name))
                {
                    let cause = format!("no part of cases or tests is named {name:?}");
                    return Err(source.at(at).error_then(cause, did_you_mean(name, known)));
                }
                match of_answers.clone().any(|other| !other.hidden && needs.contains(&other.name)) {
                    true => Ok(needs),
                    false => Err(part
                        .place
                        .error("`needs` must name a public part, or wrong answers could earn these points")),
                }
            }
            (_, Some(_)) => Err(part.place.error("only a part that covers `time` or `memory` has `needs`")),
            // Every other method is tried together with those of the first part that has some.
            (_, None) => {
                let has_methods = |part: &&Part| self.covered_by(part) != Methods::default();
                let first = self.parts.iter().find(has_methods).filter(|it| has_methods(&part) && it.name != part.name);
                Ok(Vec::from_iter(first.map(|first| first.name.clone())))
            }
        }
    }
}

pub fn refuse_partial_credit(source: Source<'_>, file: &SpecFile) -> Result<()> {
    match file.partial_credit.as_ref().filter(|_| !file.part.is_empty()) {
        Some(credit) => Err(source.at(credit).error_then("the parts decide the score here", "remove `partial_credit`")),
        None => Ok(()),
    }
}
