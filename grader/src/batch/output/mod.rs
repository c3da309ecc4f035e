//! Writes what the teacher reads and uploads, from the saved records, one at a time.

mod destination;
mod feedback;
mod grades;
mod results;
mod row;
mod summary;

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{self, BufWriter};

pub use self::destination::Destination;
pub use self::grades::Dialect;
pub use self::summary::Summary;

use self::destination::{FEEDBACK, GRADES, INDEX, REPORTS, RESULTS, WORKSHEET};
use self::grades::Grades;
use self::results::Results;
use self::row::Row;
use super::grading::try_map;
use super::likeness::Groups;
use super::people::{Attendance, Lists, Worksheet};
use super::state::{self, Manifest, State};
use crate::course::Points;
use crate::error::{Error, Result};
use crate::report::render::html;
use crate::report::render::html::class::{ClassPage, Column, Findings, Student};
use crate::sys::digest::Digest;
use crate::sys::files::{self, PARTIAL_PREFIX};

/// Writes every output, then marks the run as finished.
pub fn publish(manifest: &Manifest, lists: Lists, state: &State, to: &Destination) -> Result<Summary> {
    let publisher = Publisher { manifest, attendance: lists.attendance(&manifest.class), state, to };
    let mut summary = Summary {
        shard: manifest.shard,
        max_score: manifest.setup.max_score(),
        missing: publisher.attendance.missing.iter().map(|person| person.label().to_owned()).collect(),
        ignored: manifest.ignored.clone(),
        notes: manifest.missing_protections.iter().map(|lack| format!("graded unconfined: {lack}")).collect(),
        folder: to.folder.clone(),
        ..Summary::default()
    };
    let pages = publisher.pages()?;
    let scored = publisher.tables(&mut summary)?;
    state::remove_files(&to.folder.join(REPORTS), |name| {
        name.starts_with(PARTIAL_PREFIX) || (name.ends_with(".html") && !pages.contains(name))
    })?;
    publisher.uploads(&scored, lists.worksheet, &mut summary)?;
    state.finish(manifest)?;
    Ok(summary)
}

struct Publisher<'a> {
    manifest: &'a Manifest,
    attendance: Attendance,
    state: &'a State,
    to: &'a Destination,
}

/// The index in the class of a submission that has a score, and that score.
type Scored = (usize, Points);

impl Publisher<'_> {
    fn row(&self, &(index, checksum): &(usize, Digest)) -> Result<Row<'_>> {
        let identity = &self.manifest.class[index];
        let record = self.state.record_as_of(&identity.id, checksum)?;
        Ok(Row::new(identity, &self.attendance.standings[index], record, &self.manifest.setup))
    }

    /// Writes each student's page, and returns their file names.
    fn pages(&self) -> Result<BTreeSet<&str>> {
        let written = try_map(&self.manifest.records, self.to.jobs, |entry| {
            let row = self.row(entry)?;
            let Some((report, link)) = row.report.as_ref().zip(row.link()) else { return Ok(None) };
            state::write_if_changed(&self.to.folder.join(link), &html::render(report, Some(row.name()))?)?;
            Ok(Some(row.identity.page.as_str()))
        });
        Ok(written?.into_iter().flatten().collect())
    }

    /// Writes the three files that list everyone, in one pass over the records.
    fn tables(&self, summary: &mut Summary) -> Result<Vec<Scored>> {
        let setup = &self.manifest.setup;
        let columns =
            setup.exercises.iter().map(|e| Column { id: e.id.clone(), title: e.title.clone(), points: e.points });
        let (mut page, mut groups, mut scored) = (ClassPage::new(columns), Groups::default(), Vec::new());
        let mut findings = Findings { missing: summary.missing.clone(), ..Findings::default() };
        let [results_path, grades_path] = [RESULTS, GRADES].map(|name| self.to.folder.join(name));
        let in_results = |cause| Error::writing(&results_path, cause);
        let in_grades = |cause| Error::writing(&grades_path, cause);

        files::write_atomic_with(&results_path, |results| {
            files::write_atomic_with(&grades_path, |grades| {
                let mut results = Results::start(results, self.manifest).map_err(in_results)?;
                let mut grades = Grades::start(grades, self.to.dialect, setup).map_err(in_grades)?;
                for entry in &self.manifest.records {
                    let row = self.row(entry)?;
                    results.add(&row).map_err(in_results)?;
                    grades.add(&row).map_err(in_grades)?;
                    add_to_page(&mut page, &row);
                    summary.add(&row);
                    groups.add(&row.identity.id, row.record.signatures(setup));
                    scored.extend(row.score().map(|score| (entry.0, score)));
                    findings.unmatched.extend(row.standing.unmatched.first().map(|_| row.identity.id.0.clone()));
                }
                findings.identical = groups.finish();
                self.attendance.missing.iter().try_for_each(|person| grades.add_missing(person)).map_err(in_grades)?;
                results.finish(&self.attendance.missing, &findings.identical).map_err(in_results)
            })
        })?;

        findings.unmatched.extend(self.manifest.ignored.iter().map(|name| format!("{name} (not a submission)")));
        self.write(INDEX, |out| page.finish(&findings, out))?;
        // As on the page, students who share several exercises are one group.
        summary.identical_groups =
            findings.identical.iter().map(|group| &group.students).collect::<BTreeSet<_>>().len();
        summary.files.extend([
            (INDEX, format!("the class at a glance, with links to {REPORTS}/")),
            (GRADES, "for a spreadsheet".to_owned()),
            (RESULTS, "for scripts".to_owned()),
        ]);
        Ok(scored)
    }

    fn uploads(&self, scored: &[Scored], worksheet: Option<Worksheet>, summary: &mut Summary) -> Result<()> {
        let place = |index: usize| self.attendance.standings[index].in_worksheet;
        // Moodle goes by the number alone, so a number that the worksheet disowns would reach someone else.
        let vouched = scored.iter().filter(|&&(index, _)| worksheet.is_none() || place(index).is_some());
        let students = vouched.map(|&(index, _)| &self.manifest.class[index]);
        let mut folders = BTreeSet::new();
        let students: Vec<_> =
            students.filter(|s| s.feedback_folder.as_ref().is_some_and(|f| folders.insert(f))).collect();

        let (sheet_use, feedback_use) = match self.manifest.shard {
            None => ("to upload", "to upload to Moodle"),
            Some(_) => ("this shard only", "this shard only"),
        };
        if let Some(mut worksheet) = worksheet {
            for &(index, score) in scored {
                place(index).into_iter().for_each(|person| worksheet.fill(person, score, summary.max_score));
            }
            self.write(WORKSHEET, |out| worksheet.write(out))?;
            summary.notes.extend(worksheet.notes());
            let purpose =
                format!("{sheet_use}: {} of its {} rows filled in", worksheet.filled(), worksheet.people.len());
            summary.files.push((WORKSHEET, purpose));
        } else {
            summary.notes.extend(self.to.retire(WORKSHEET)?);
        }
        if students.is_empty() {
            summary.notes.extend(self.to.retire(FEEDBACK)?);
        } else {
            self.write(FEEDBACK, |out| feedback::write(out, &self.to.folder, &students))?;
            summary.files.push((FEEDBACK, format!("{feedback_use}: reports for {}", students.len())));
        }
        Ok(())
    }

    fn write(&self, name: &str, fill: impl FnOnce(&mut BufWriter<&File>) -> io::Result<()>) -> Result<()> {
        let path = self.to.folder.join(name);
        files::write_atomic_with(&path, |out| fill(out).map_err(|cause| Error::writing(&path, cause)))
    }
}

fn add_to_page(page: &mut ClassPage, row: &Row<'_>) {
    page.add(Student {
        id: &row.identity.id.0,
        name: row.name(),
        link: row.link().as_deref(),
        report: row.report.as_ref(),
        attention: row.record.attention.as_deref(),
        notes: &row.notes(),
    });
}
