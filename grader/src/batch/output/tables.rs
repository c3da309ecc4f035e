//! The three files that list everyone: `results.json`, `grades.csv` and `index.html`.

use std::collections::BTreeSet;

use super::grades::Grades;
use super::notices::Notices;
use super::results::Results;
use super::row::{Recipient, Row};
use super::summary::Summary;
use super::uploads::Uploads;
use super::writer::Writer;
use crate::batch::adjust::{Subject, Submitted};
use crate::batch::out_folder::{GRADES, INDEX, REPORTS, RESULTS};
use crate::batch::similar_code::IdenticalCode;
use crate::error::{Error, Result};
use crate::report::render::html::class::{ClassPage, Column, Findings, Similar, Student};
use crate::sys::files;

impl Writer<'_> {
    /// Also prepares the uploads, so that it takes one pass over the records.
    pub fn write_tables(&self, similar: Vec<Similar>, uploads: &mut Uploads, summary: &mut Summary) -> Result<()> {
        let (setup, missing) = (&self.manifest.setup, self.missing());
        let columns =
            setup.exercises.iter().map(|e| Column { id: e.id.clone(), title: e.title.clone(), points: e.points });
        let (mut page, mut identical, mut notices) =
            (ClassPage::new(columns), IdenticalCode::default(), Notices::default());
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
                    Grades::start(grades, self.to.dialect, setup, self.adjustments.are_any()).map_err(in_grades)?;
                for entry in &self.manifest.records {
                    let row = self.row(entry)?;
                    results.add(&row).map_err(in_results)?;
                    grades.add(&row).map_err(in_grades)?;
                    add_to_page(&mut page, &row);
                    summary.add(&row);
                    notices.add(entry.0, &row, self.adjustments);
                    uploads.add(&row, &mut notices);
                    identical.add(&row.identity.id, row.record.signatures(setup));
                    findings.unmatched.extend(row.mismatches().next().map(|_| row.identity.id.0.clone()));
                }
                for who in &missing {
                    grades.add_missing(who).map_err(in_grades)?;
                    notices.add_recipient(who);
                    uploads.fill(who, &mut notices);
                }
                (findings.identical, findings.notices) = (identical.finish(), notices.finish(setup));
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

    fn missing(&self) -> Vec<Recipient<'_>> {
        let outcome = |at| {
            self.adjustments.outcome(Subject::Absent(at), Submitted::default(), &self.manifest.setup, &self.stamps)
        };
        let missing = self.adjustments.attendance.missing.iter().enumerate();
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
        teacher_page: row.teacher_page().as_deref(),
        report: row.report.as_ref(),
        grade: row.own.grade(),
        attention: row.record.attention.as_deref(),
        notes: &members.chain(row.notes(&row.own)).collect::<Vec<_>>(),
    });
}
