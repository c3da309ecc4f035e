//! Writes what the teacher reads and uploads, from the saved records, one at a time.

mod destination;
mod feedback;
mod grades;
mod notices;
mod pages;
mod results;
mod row;
mod secrets;
mod summary;
mod uploads;

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{self, BufWriter};

pub use self::destination::Destination;
pub use self::grades::Dialect;
pub use self::summary::Summary;

use self::destination::{GRADES, INDEX, REPORTS, RESULTS};
use self::grades::Grades;
use self::notices::Notices;
use self::results::Results;
use self::row::{Recipient, Row};
use self::uploads::Uploads;
use super::likeness::Groups;
use super::people::Worksheet;
use super::state::{Manifest, State};
use super::term::{Evidence, Stamps, Subject, Term};
use crate::error::{Error, Result};
use crate::report::render::html::class::{ClassPage, Column, Findings, Similar, Student};
use crate::sys::digest::Digest;
use crate::sys::files;

/// Writes every output, then marks the run as finished.
pub fn publish(
    manifest: &Manifest,
    term: &Term,
    worksheet: Option<Worksheet>,
    state: &State,
    to: &Destination,
) -> Result<Summary> {
    let mut stamps = state.stamps();
    stamps.update(term, |index| {
        let (_, checksum) = manifest.records.iter().find(|entry| entry.0 == index)?;
        state.record_as_of(&manifest.class[index].id, *checksum).ok()
    });
    state.save_stamps(&stamps)?;
    let publisher = Publisher { manifest, term, stamps, state, to };
    let unconfined = manifest.missing_protections.iter().map(|lack| format!("graded unconfined: {lack}"));
    let mut summary = Summary {
        shard: manifest.shard,
        engine: Some(manifest.setup.engine),
        max_score: manifest.setup.max_score(),
        ignored: manifest.ignored.clone(),
        notes: unconfined.chain(manifest.sheets.notes()).chain(term.rules.notes()).collect(),
        folder: to.folder.clone(),
        ..Summary::default()
    };
    let mut pages = publisher.pages()?;
    let mut uploads = Uploads::new(worksheet, summary.max_score, term.rules.keep_grades);
    publisher.tables(std::mem::take(&mut pages.similar), &mut uploads, &mut summary)?;
    publisher.sweep(&pages)?;
    publisher.uploads(uploads, &mut summary)?;
    state.finish(manifest)?;
    Ok(summary)
}

struct Publisher<'a> {
    manifest: &'a Manifest,
    term: &'a Term,
    stamps: Stamps,
    state: &'a State,
    to: &'a Destination,
}

impl Publisher<'_> {
    fn row(&self, &(index, checksum): &(usize, Digest)) -> Result<Row<'_>> {
        let record = self.state.record_as_of(&self.manifest.class[index].id, checksum)?;
        Ok(Row::new(index, record, self.manifest, self.term, &self.stamps))
    }

    fn missing(&self) -> Vec<Recipient<'_>> {
        let outcome =
            |at| self.term.outcome(Subject::Absent(at), Evidence::default(), &self.manifest.setup, &self.stamps);
        let missing = self.term.attendance.missing.iter().enumerate();
        missing
            .map(|(at, standing)| Recipient {
                standing,
                id: String::new(),
                name: standing.label(),
                page: None,
                outcome: outcome(at),
            })
            .collect()
    }

    /// Writes the three files that list everyone, and prepares the uploads, in one pass over the records.
    fn tables(&self, similar: Vec<Similar>, uploads: &mut Uploads, summary: &mut Summary) -> Result<()> {
        let (setup, missing) = (&self.manifest.setup, self.missing());
        let columns =
            setup.exercises.iter().map(|e| Column { id: e.id.clone(), title: e.title.clone(), points: e.points });
        let (mut page, mut groups, mut notices) = (ClassPage::new(columns), Groups::default(), Notices::default());
        let unsettled = missing.iter().filter(|who| who.grade().is_none());
        summary.missing = unsettled.map(|who| who.name.to_owned()).collect();
        let mut findings = Findings { missing: summary.missing.clone(), similar, ..Findings::default() };
        let [results_path, grades_path] = [RESULTS, GRADES].map(|name| self.to.folder.join(name));
        let in_results = |cause| Error::writing(&results_path, cause);
        let in_grades = |cause| Error::writing(&grades_path, cause);

        files::write_atomic_with(&results_path, |results| {
            files::write_atomic_with(&grades_path, |grades| {
                let mut results = Results::start(results, self.manifest).map_err(in_results)?;
                let mut grades =
                    Grades::start(grades, self.to.dialect, setup, self.term.adjusts()).map_err(in_grades)?;
                for entry in &self.manifest.records {
                    let row = self.row(entry)?;
                    results.add(&row).map_err(in_results)?;
                    grades.add(&row).map_err(in_grades)?;
                    add_to_page(&mut page, &row);
                    summary.add(&row);
                    notices.add(entry.0, &row, self.term);
                    uploads.add(&row, &mut notices);
                    groups.add(&row.identity.id, row.record.signatures(setup));
                    findings.unmatched.extend(row.mismatches().next().map(|_| row.identity.id.0.clone()));
                }
                for who in &missing {
                    grades.add_missing(who).map_err(in_grades)?;
                    notices.add_recipient(who);
                    uploads.fill(who, &mut notices);
                }
                (findings.identical, findings.notices) = (groups.finish(), notices.finish(setup));
                results.finish(&missing, &findings).map_err(in_results)
            })
        })?;

        findings.unmatched.extend(self.manifest.ignored.iter().map(|name| format!("{name} (not a submission)")));
        self.write(INDEX, |out| page.finish(&findings, out))?;
        // As on the page, students who share several exercises are one group.
        summary.identical_groups =
            findings.identical.iter().map(|group| &group.students).collect::<BTreeSet<_>>().len();
        summary.similar_pairs = findings.similar.iter().map(|pair| &pair.students).collect::<BTreeSet<_>>().len();
        summary.notices = findings.notices;
        summary.files.extend([
            (INDEX, format!("the class at a glance, with links to {REPORTS}/")),
            (GRADES, "for a spreadsheet".to_owned()),
            (RESULTS, "for scripts".to_owned()),
        ]);
        Ok(())
    }

    fn write(&self, name: &str, fill: impl FnOnce(&mut BufWriter<&File>) -> io::Result<()>) -> Result<()> {
        let path = self.to.folder.join(name);
        files::write_atomic_with(&path, |out| fill(out).map_err(|cause| Error::writing(&path, cause)))
    }
}

fn add_to_page(page: &mut ClassPage, row: &Row<'_>) {
    let members = row.members.iter().map(|who| match who.outcome.score {
        score if score == row.own.outcome.score => who.name.to_owned(),
        Some(score) => format!("{}: {score}", who.name),
        None => format!("{}: no score", who.name),
    });
    page.add(Student {
        id: &row.identity.id.0,
        name: row.own.name,
        link: row.own.link().as_deref(),
        review: row.review().as_deref(),
        report: row.report.as_ref(),
        grade: row.own.grade(),
        attention: row.record.attention.as_deref(),
        notes: &members.chain(row.notes(&row.own)).collect::<Vec<_>>(),
    });
}
