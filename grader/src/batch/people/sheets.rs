//! The teacher's files as they were read, which are saved with a run.

use std::path::{Path, PathBuf};

use encoding_rs::Encoding;
use serde::{Deserialize, Serialize};

use super::attendance::Lists;
use super::roster;
use super::sheet::Sheet;
use super::worksheet::Worksheet;
use crate::error::Result;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Sheets {
    pub roster: Option<Sheet>,
    pub worksheet: Option<Sheet>,
    /// The assignment to fill in a gradebook that has several.
    pub column: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub decisions: Option<Sheet>,
    /// Where to read the decisions again, from whichever folder the next run starts in.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    decisions_at: Option<PathBuf>,
}

impl Sheets {
    pub fn read(
        [roster, worksheet, decisions]: [Option<&Path>; 3],
        column: Option<&str>,
        encoding: Option<&'static Encoding>,
    ) -> Result<Self> {
        let read = |path: Option<&Path>| path.map(|path| Sheet::read(path, encoding)).transpose();
        Ok(Self {
            roster: read(roster)?,
            worksheet: read(worksheet)?,
            column: column.map(str::to_owned),
            decisions: read(decisions)?,
            decisions_at: decisions.and_then(|path| std::path::absolute(path).ok()).filter(|p| p.to_str().is_some()),
        })
    }

    /// With the roster and worksheet of another run, where this one names none.
    pub fn or_lists_of(self, other: &Self) -> Self {
        Self {
            column: self.column.or(other.column.clone().filter(|_| self.worksheet.is_none())),
            roster: self.roster.or_else(|| other.roster.clone()),
            worksheet: self.worksheet.or_else(|| other.worksheet.clone()),
            ..self
        }
    }

    /// With the decisions file of another run as it is now, where this one names none.
    pub fn or_decisions_of(self, other: &Self) -> Result<Self> {
        let (None, Some(saved)) = (&self.decisions, &other.decisions) else { return Ok(self) };
        let encoding = saved.encoding.as_ref().and_then(|name| Encoding::for_label(name.as_bytes()));
        let current =
            other.decisions_at.as_deref().filter(|path| path.is_file()).map(|path| Sheet::read(path, encoding));
        let decisions = Some(current.transpose()?.unwrap_or_else(|| saved.clone()));
        Ok(Self { decisions, decisions_at: other.decisions_at.clone(), ..self })
    }

    pub fn parse(&self) -> Result<Lists> {
        let worksheet = self.worksheet.as_ref().map(|sheet| Worksheet::parse(sheet, self.column.as_deref()));
        Ok(Lists { roster: self.roster.as_ref().map(roster::read).transpose()?, worksheet: worksheet.transpose()? })
    }

    /// What the teacher should know of how the files were read.
    pub fn notes(&self) -> Vec<String> {
        let source =
            self.decisions.as_ref().map(|sheet| match self.decisions_at.as_ref().is_some_and(|at| at.exists()) {
                true => format!("the decisions are from {}", sheet.path.display()),
                false => format!("{} is gone, so the copy that an earlier run saved was used", sheet.path.display()),
            });
        let sheets = [&self.roster, &self.worksheet, &self.decisions].into_iter().flatten();
        source.into_iter().chain(sheets.filter_map(Sheet::doubt)).collect()
    }
}
