//! `results.json`, written one submission to a line.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::{Value, json};

use super::row::{Recipient, Row, Status};
use crate::batch::state::Manifest;
use crate::course::Points;
use crate::report::render::html::class::{Findings, Similar};
use crate::report::{self, ExerciseReport};

#[derive(Serialize)]
struct Submission<'a> {
    #[serde(flatten)]
    grade: Grade<'a>,
    max_score: Points,
    attention: Option<String>,
    notes: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    commit: Option<Value>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    members: Vec<Grade<'a>>,
    exercises: &'a [ExerciseReport],
}

#[derive(Serialize)]
struct Grade<'a> {
    id: &'a str,
    name: &'a str,
    email: Option<&'a str>,
    status: Status,
    score: Option<Points>,
    measured_score: Option<Points>,
    late: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    lateness: Option<Value>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    decisions: Vec<Value>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    comments: &'a [String],
    report: Option<String>,
}

impl<'a> Grade<'a> {
    fn of(who: &'a Recipient<'_>, status: Status) -> Self {
        let (outcome, lateness) = (&who.outcome, &who.outcome.lateness);
        let decisions = outcome.changes.iter().map(|change| {
            json!({
                "exercise": change.scope.exercise, "part": change.scope.part, "measured_score": change.measured,
                "score": change.decided, "excused": change.decided.is_none(), "stale": change.changed_work.is_some(),
            })
        });
        Self {
            id: &who.id,
            name: who.name,
            email: who.standing.email.as_deref(),
            status: who.status(status),
            score: outcome.score,
            measured_score: outcome.measured,
            late: lateness.is_late(),
            lateness: lateness.days.map(|days| {
                json!({"submitted": lateness.handed_in, "extension": lateness.extended_to, "days": days, "penalty": outcome.deducted})
            }),
            decisions: decisions.collect(),
            comments: &outcome.comments,
            report: who.link(),
        }
    }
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
        write!(out, r#""engine":{},"#, json!(manifest.setup.engine))?;
        write!(out, "\n\"submissions\":[")?;
        Ok(Self { out, manifest, separator: "\n", unmatched: Vec::new() })
    }

    pub fn add(&mut self, row: &Row<'_>) -> io::Result<()> {
        self.unmatched
            .extend(row.mismatches().map(|(who, why)| json!({"id": row.identity.id, "name": who.name, "why": why})));
        self.out.write_all(std::mem::replace(&mut self.separator, ",\n").as_bytes())?;
        let commit = row.record.origin.commit.as_ref();
        let submission = Submission {
            grade: Grade::of(&row.own, row.status()),
            max_score: self.manifest.setup.max_score(),
            attention: row.problem(),
            notes: row.notes(&row.own),
            commit: commit.map(|commit| json!({"id": commit.id, "time": commit.time, "later": commit.later})),
            members: row.members.iter().map(|member| Grade::of(member, row.status())).collect(),
            exercises: row.report.as_ref().map_or(&[], |report| &report.exercises),
        };
        Ok(serde_json::to_writer(&mut self.out, &submission)?)
    }

    pub fn finish(mut self, missing: &[Recipient<'_>], findings: &Findings) -> io::Result<()> {
        let absent = |who: &Recipient<'_>| match who.outcome.is_adjusted() || !who.outcome.comments.is_empty() {
            true => json!(Grade::of(who, Status::Missing)),
            false => json!({"name": who.name, "email": who.standing.email}),
        };
        self.out.write_all(b"\n]")?;
        self.list("missing", missing.iter().map(absent))?;
        let unmatched = std::mem::take(&mut self.unmatched);
        self.list("unmatched", unmatched.into_iter())?;
        self.list("ignored", self.manifest.ignored.iter().map(|name| json!(name)))?;
        self.list(
            "identical",
            findings.identical.iter().map(|group| json!({"exercise": group.exercise, "ids": group.students})),
        )?;
        let pair = |pair: &Similar| json!({"exercise": pair.exercise, "ids": pair.students, "similarity": pair.percent as f64 / 100.0});
        self.list("similar", findings.similar.iter().map(pair))?;
        self.list(
            "notices",
            findings.notices.iter().map(|notice| json!({"title": notice.title, "lines": notice.lines})),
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
