//! Reading the parts of a spec.

mod coverage;

use toml::Spanned;

use super::Exercise;
use super::file::{PartFile, Text};
use super::part::{Part, PartKind, TESTS, WithheldPart};
use super::source::{Place, Source};
use super::structure::Methods;
use crate::course::Points;
use crate::error::Result;
use crate::sys::text::did_you_mean;

const LONGEST_NAME: usize = 60;

impl Exercise {
    /// Gives it the parts of its spec, if they cover all of it once.
    pub(super) fn with_parts(mut self, source: Source<'_>, written: &[Spanned<PartFile>]) -> Result<Self> {
        for entry in written {
            let (place, file) = (source.at(entry), entry.get_ref());
            if file.hidden && file.covers.is_empty() && file.tests.is_none() {
                self.withheld.push(WithheldPart { name: file.name.trim().to_owned(), points: file.points, place });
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

    fn read_tests(&self, source: Source<'_>, written: &Text, hidden: bool) -> Result<PartKind> {
        let path = written.get_ref().trim().trim_start_matches("./").replace('\\', "/");
        let is_valid = path.starts_with(&format!("{TESTS}/")) && path.ends_with(".rs");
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

    /// Being fast is worth nothing without right answers, so `time` always needs some.
    fn read_needs(&self, source: Source<'_>, part: &Part, written: Option<&[Text]>) -> Result<Vec<String>> {
        let of_answers = self.parts.iter().filter(|other| !other.groups().is_empty() || other.tests().is_some());
        let names = of_answers.clone().map(|other| other.name.as_str());
        match (&part.kind, written) {
            (PartKind::Time | PartKind::Memory, None) => Ok(names.map(String::from).collect()),
            (PartKind::Time | PartKind::Memory, Some(written)) => {
                let needs: Vec<String> = written.iter().map(|name| name.get_ref().trim().to_owned()).collect();
                let known = names.chain(self.withheld.iter().map(|part| part.name.as_str()));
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
