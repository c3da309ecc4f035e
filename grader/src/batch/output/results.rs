//! `results.json`, written one submission to a line.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::{Value, json};

use super::row::{Row, Status};
use crate::batch::identity::SubmissionId;
use crate::batch::people::Person;
use crate::batch::state::Manifest;
use crate::course::Points;
use crate::report::render::html::class::Identical;
use crate::report::{self, ExerciseReport};

#[derive(Serialize)]
struct Submission<'a> {
    id: &'a SubmissionId,
    name: &'a str,
    email: Option<&'a str>,
    status: Status,
    score: Option<Points>,
    max_score: Points,
    attention: Option<String>,
    late: bool,
    notes: Vec<String>,
    report: Option<String>,
    exercises: &'a [ExerciseReport],
}

pub struct Results<'a, W> {
    out: W,
    manifest: &'a Manifest,
    separator: &'static str,
    unmatched: Vec<Value>,
}

impl<'a, W: Write> Results<'a, W> {
    pub fn start(mut out: W, manifest: &'a Manifest) -> io::Result<Self> {
        let (seed, max_score) = (manifest.setup.seed, manifest.setup.max_score());
        let shard = json!(manifest.shard.map(|shard| shard.to_string()));
        write!(out, r#"{{"schema":{},"seed":{seed},"max_score":{max_score},"shard":{shard},"#, report::SCHEMA)?;
        write!(out, "\n\"submissions\":[")?;
        Ok(Self { out, manifest, separator: "\n", unmatched: Vec::new() })
    }

    pub fn add(&mut self, row: &Row<'_>) -> io::Result<()> {
        let id = &row.identity.id;
        self.unmatched
            .extend(row.standing.unmatched.iter().map(|why| json!({"id": id, "name": row.name(), "why": why})));
        self.out.write_all(std::mem::replace(&mut self.separator, ",\n").as_bytes())?;
        let submission = Submission {
            id,
            name: row.name(),
            email: row.standing.email.as_deref(),
            status: row.status(),
            score: row.score(),
            max_score: self.manifest.setup.max_score(),
            attention: row.problem(),
            late: row.identity.late,
            notes: row.notes(),
            report: row.link(),
            exercises: row.report.as_ref().map_or(&[], |report| &report.exercises),
        };
        Ok(serde_json::to_writer(&mut self.out, &submission)?)
    }

    pub fn finish(mut self, missing: &[Person], identical: &[Identical]) -> io::Result<()> {
        let absent =
            |person: &Person| json!({"name": person.label(), "email": Some(&person.email).filter(|e| !e.is_empty())});
        self.out.write_all(b"\n]")?;
        self.list("missing", missing.iter().map(absent))?;
        let unmatched = std::mem::take(&mut self.unmatched);
        self.list("unmatched", unmatched.into_iter())?;
        self.list("ignored", self.manifest.ignored.iter().map(|name| json!(name)))?;
        self.list(
            "identical",
            identical.iter().map(|group| json!({"exercise": group.exercise, "ids": group.students})),
        )?;
        self.list("missing_protections", self.manifest.missing_protections.iter().map(|sentence| json!(sentence)))?;
        self.out.write_all(b"}\n")
    }

    fn list(&mut self, key: &str, items: impl Iterator<Item = Value>) -> io::Result<()> {
        write!(self.out, ",\n\"{key}\":[")?;
        for (index, item) in items.enumerate() {
            write!(self.out, "{}{item}", if index == 0 { "" } else { "," })?;
        }
        self.out.write_all(b"]")
    }
}
