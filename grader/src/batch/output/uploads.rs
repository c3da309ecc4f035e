//! The files that go back to the platform.

use std::collections::BTreeMap;

use super::feedback;
use super::notices::Notices;
use super::row::{Recipient, Row};
use super::summary::Summary;
use super::writer::Writer;
use crate::batch::out_folder::{FEEDBACK, WORKSHEET};
use crate::batch::people::Worksheet;
use crate::course::Points;
use crate::error::Result;

pub struct Uploads {
    worksheet: Option<Worksheet>,
    out_of: Points,
    keep_grades: bool,
    /// Pages, by the folder in which Moodle expects them.
    feedback: BTreeMap<String, String>,
}

impl Uploads {
    pub fn new(worksheet: Option<Worksheet>, out_of: Points, keep_grades: bool) -> Self {
        Self { worksheet, out_of, keep_grades, feedback: BTreeMap::new() }
    }

    pub fn add(&mut self, row: &Row<'_>, notices: &mut Notices) {
        for who in row.recipients() {
            self.fill(who, notices);
            // Moodle goes by the number alone, so a group's, or one that the worksheet disowns, would reach someone else.
            let is_vouched = self.worksheet.is_none() || who.standing.in_worksheet.is_some();
            let folder = match row.members.is_empty() {
                true => row.identity.feedback_folder.clone().filter(|_| is_vouched && !who.standing.is_of_group),
                false => who.standing.feedback_folder(),
            };
            if let Some((folder, page)) = folder.zip(who.page.clone()).filter(|_| who.outcome.score.is_some()) {
                self.feedback.entry(folder).or_insert(page);
            }
        }
    }

    pub fn fill(&mut self, who: &Recipient<'_>, notices: &mut Notices) {
        let (Some(worksheet), Some(person)) = (&mut self.worksheet, who.standing.in_worksheet) else { return };
        let outcome = &who.outcome;
        let clash = match outcome.score {
            Some(score) => worksheet.fill(person, score, self.out_of, self.keep_grades && outcome.changes.is_empty()),
            None if outcome.is_excused => worksheet.excuse(person),
            None => None,
        };
        if !clash.as_ref().is_some_and(|clash| clash.is_kept) {
            let totals = outcome.score.zip(outcome.measured).filter(|_| outcome.is_adjusted());
            let totals = totals.map(|(score, measured)| format!("{score} of {}, measured {measured}", self.out_of));
            let remark = [Vec::from_iter(totals), outcome.steps(), outcome.comments.clone()].concat().join("; ");
            worksheet.remark(person, Some(&*remark).filter(|remark| !remark.is_empty()));
        }
        clash.into_iter().for_each(|clash| notices.add_clash(who, clash));
    }
}

impl Writer<'_> {
    pub(super) fn write_uploads(
        &self,
        Uploads { worksheet, feedback, .. }: Uploads,
        summary: &mut Summary,
    ) -> Result<()> {
        let (sheet_use, feedback_use) = match (self.manifest.shard, &worksheet) {
            (Some(_), _) => ("this shard only", "this shard only"),
            (None, Some(_)) => ("to upload", "to upload to Moodle, after the worksheet"),
            (None, None) => ("to upload", "to upload to Moodle; group work needs --worksheet first"),
        };
        if let Some(worksheet) = worksheet {
            self.write(WORKSHEET, |out| worksheet.write(out))?;
            summary.notes.extend(worksheet.notes());
            let purpose =
                format!("{sheet_use}: {} of its {} rows filled in", worksheet.filled(), worksheet.people.len());
            summary.files.push((WORKSHEET, purpose));
        } else {
            summary.notes.extend(self.to.retire(WORKSHEET)?);
        }
        if feedback.is_empty() {
            summary.notes.extend(self.to.retire(FEEDBACK)?);
        } else {
            self.write(FEEDBACK, |out| feedback::write(out, &self.to.folder, &feedback))?;
            summary.files.push((FEEDBACK, format!("{feedback_use}: reports for {}", feedback.len())));
        }
        Ok(())
    }
}
