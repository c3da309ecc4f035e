//! The pages about one submission or two: the student's, the teacher's, and similar code side by side.

use std::collections::{BTreeMap, BTreeSet};

use super::redact;
use super::row::{Recipient, Row};
use super::writer::Writer;
use crate::batch::out_folder::{self, REPORTS, TEACHER_PAGES};
use crate::batch::similar_code::{SimilarPair, SimilarPairs, Sketches, TemplateRuns};
use crate::error::{Error, Result};
use crate::report::Report;
use crate::report::render::html::class::Similar;
use crate::report::render::html::{self, Extras, Side};
use crate::sys::digest::Digest;
use crate::sys::files::PARTIAL_PREFIX;
use crate::sys::parallel::try_map;

/// Nobody reads more, and results.json has them all.
const MAX_PAIR_PAGES: usize = 1000;

pub struct Pages {
    /// From the output folder.
    paths: BTreeSet<String>,
    pub similar: Vec<Similar>,
}

impl Writer<'_> {
    pub(super) fn write_pages(&self) -> Result<Pages> {
        let given = TemplateRuns::of(&self.manifest.template);
        let written = try_map(&self.manifest.records, self.to.jobs, |entry| {
            let row = self.row(entry)?;
            let sketches = row.record.code.iter().map(|(id, files)| (id.clone(), given.sketch(files)));
            Ok((entry.0, self.pages_of(&row)?, sketches.collect::<Vec<_>>()))
        })?;
        let (mut paths, mut sketches) = (BTreeSet::new(), Sketches::default());
        for (index, pages, own) in written {
            paths.extend(pages);
            own.into_iter().for_each(|(exercise, sketch)| sketches.add(index, exercise, sketch));
        }
        let found = sketches.compare();
        let checksums: BTreeMap<usize, Digest> = self.manifest.records.iter().copied().collect();
        let numbered: Vec<(usize, &SimilarPair)> = (1..).zip(&found.pairs).collect();
        let similar = try_map(&numbered, self.to.jobs, |&(number, pair)| {
            // No student's page has a `_` in its name.
            let link = (number <= MAX_PAIR_PAGES).then(|| format!("{TEACHER_PAGES}/pair_{number}.html"));
            if let Some(link) = &link {
                let [one, other] = pair.students.map(|index| self.row(&(index, checksums[&index])));
                self.save(link, &side_by_side(pair, [&one?, &other?], &found, &given)?)?;
            }
            let students = pair.students.map(|index| self.manifest.class[index].id.0.clone());
            Ok(Similar { exercise: pair.exercise.clone(), students, percent: pair.percent, link })
        })?;
        paths.extend(similar.iter().filter_map(|pair| pair.link.clone()));
        Ok(Pages { paths, similar })
    }

    pub(super) fn remove_old_pages(&self, pages: &Pages) -> Result<()> {
        [REPORTS, TEACHER_PAGES].into_iter().try_for_each(|folder| {
            out_folder::remove_files(&self.to.folder.join(folder), |name| {
                let is_outdated = name.ends_with(".html") && !pages.paths.contains(&format!("{folder}/{name}"));
                is_outdated || name.starts_with(PARTIAL_PREFIX)
            })
        })
    }

    fn pages_of(&self, row: &Row<'_>) -> Result<Vec<String>> {
        let Some((report, teacher_page)) = row.report.as_ref().zip(row.teacher_page()) else { return Ok(Vec::new()) };
        let page = |report: &Report, who: &Recipient<'_>, extras: Extras<'_>| {
            let (steps, comments) = (&who.outcome.steps(), &who.outcome.comments);
            html::render_with(report, Some(who.name), &Extras { grade: who.grade(), steps, comments, ..extras })
        };
        self.save(
            &teacher_page,
            &page(report, &row.own, Extras { code: Some(&row.record.code), ..Extras::default() })?,
        )?;
        let shown = redact::for_student(report, self.adjustments.rules.hide_inputs)?;
        let mut paths = vec![teacher_page];
        for (who, link) in [&row.own].into_iter().chain(&row.members).filter_map(|who| Some((who, who.link()?))) {
            self.save(
                &link,
                &page(&shown, who, Extras { hides_seed: redact::is_secret(report.seed), ..Extras::default() })?,
            )?;
            paths.push(link);
        }
        Ok(paths)
    }

    fn save(&self, path: &str, page: &str) -> Result<()> {
        out_folder::write_if_changed(&self.to.folder.join(path), page)
    }
}

fn side_by_side(pair: &SimilarPair, rows: [&Row<'_>; 2], found: &SimilarPairs, given: &TemplateRuns) -> Result<String> {
    let code = rows.map(|row| row.record.code.get(&pair.exercise).map_or(&[][..], Vec::as_slice));
    let sides = [0, 1].map(|side| Side {
        name: rows[side].own.label(),
        files: code[side],
        marks: found.marks(&pair.exercise, code[side], &given.sketch(code[1 - side])),
    });
    let mut page = Vec::new();
    html::write_pair(&pair.exercise, pair.percent, &sides, &mut page).map_err(Error::bug)?;
    String::from_utf8(page).map_err(Error::bug)
}
