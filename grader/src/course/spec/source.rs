//! The text of a spec: reading it as TOML, and pointing at its lines.

use std::ops::Range;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::VERSION;
use super::file::SpecFile;
use crate::error::{Error, Result};
use crate::sys::text::did_you_mean;

const SEE_REFERENCE: &str = "correct that line; docs/spec-reference.md describes every key";

/// A line of a spec, kept for errors that show only when an expression is evaluated.
#[derive(Clone, Debug)]
pub struct Place {
    path: PathBuf,
    line: usize,
}

impl Place {
    pub fn error(&self, cause: impl std::fmt::Display) -> Error {
        self.error_then(cause, SEE_REFERENCE)
    }

    pub fn error_then(&self, cause: impl std::fmt::Display, next: impl std::fmt::Display) -> Error {
        Error::input(format!("{}:{}: {cause}", self.path.display(), self.line), next)
    }
}

#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub path: &'a Path,
    pub text: &'a str,
}

impl Source<'_> {
    pub fn place(self, span: Range<usize>) -> Place {
        let line = self.text.bytes().take(span.start).filter(|&byte| byte == b'\n').count() + 1;
        Place { path: self.path.to_owned(), line }
    }

    pub fn at<T>(self, item: &Spanned<T>) -> Place {
        self.place(item.span())
    }

    pub fn read(self) -> Result<SpecFile> {
        let mut root = DeTable::parse(self.text).map_err(|error| self.toml_error(&error))?;
        fold_case(root.get_mut());
        match root.get_ref().get("version") {
            None => {
                return Err(self
                    .place(0..0)
                    .error_then("the key `version` is missing", format!("start the file with `version = {VERSION}`")));
            }
            Some(version)
                if version.get_ref().as_integer().is_none_or(|number| number.as_str() != VERSION.to_string()) =>
            {
                let cause =
                    format!("this grader reads specs of version {VERSION} only, written as `version = {VERSION}`");
                return Err(self.at(version).error_then(cause, "correct the number, or install a newer grader"));
            }
            Some(_) => {}
        }
        super::structure::complete(self, root.get_mut())?;
        let is_tests_only = super::tests_only::complete(self, root.get_mut())?;
        let file =
            SpecFile::deserialize(toml::de::Deserializer::from(root)).map_err(|error| self.toml_error(&error))?;
        Ok(super::memory::set_live_budget_apart(SpecFile { is_tests_only, ..file }))
    }

    fn toml_error(self, error: &toml::de::Error) -> Error {
        let place = self.place(error.span().unwrap_or_default());
        let message = error.message().trim();
        let line = self.text.lines().nth(place.line - 1).unwrap_or_default();
        // What a word processor or a web page leaves behind, which TOML's own message would not name.
        let pasted = [("\u{a0}", "a no-break space"), ("= \u{201c}", "curly quotes"), ("```", "a Markdown fence")];
        if let Some((_, what)) =
            pasted.iter().find(|(sign, _)| line.contains(sign)).filter(|_| !message.contains("field"))
        {
            return place.error_then(
                format!("{message}: this line has {what}"),
                "retype it with plain characters, or remove it",
            );
        }
        // serde words it as: unknown field `typed`, expected one of `a`, `b`
        let mut quoted = message.split('`').skip(1).step_by(2);
        match (message.split(" `").next(), quoted.next()) {
            (Some("unknown field"), Some(typed)) => {
                place.error_then(format!("unknown key `{typed}`"), did_you_mean(typed, quoted))
            }
            (Some("unknown variant"), Some(typed)) => {
                place.error_then(format!("unknown name `{typed}`"), did_you_mean(typed, quoted))
            }
            (Some("missing field"), Some(key)) => place.error_then(
                format!("the key `{key}` is missing"),
                "add it; keys of the whole exercise must come before the first [table]",
            ),
            (Some(start), _) if start.starts_with("invalid boolean") || start.starts_with("invalid float") => {
                place.error("this value is not valid TOML: a text must be quoted, and decimals take a point")
            }
            _ => place.error(message),
        }
    }
}

/// Lower-cases every key, unless two would then clash.
fn fold_case(table: &mut DeTable<'_>) {
    fn descend(value: &mut DeValue<'_>) {
        match value {
            DeValue::Table(table) => fold_case(table),
            DeValue::Array(items) => items.iter_mut().for_each(|item| descend(item.get_mut())),
            _ => {}
        }
    }
    let keys: Vec<String> = table.keys().map(|key| key.get_ref().to_lowercase()).collect();
    for ((key, mut value), lower) in std::mem::take(table).into_iter().zip(&keys) {
        descend(value.get_mut());
        let unique = keys.iter().filter(|other| *other == lower).count() == 1;
        table.insert(if unique { Spanned::new(key.span(), lower.clone().into()) } else { key }, value);
    }
}
