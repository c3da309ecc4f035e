//! From the text of a spec to its tables.

use std::collections::BTreeMap;

use serde::Deserialize;
use toml::Spanned;
use toml::de::{DeTable, DeValue, Deserializer};

use super::{CommonKeys, SpecFile, Text, common, structure};
use crate::course::bound::Bound;
use crate::course::expr::Expr;
use crate::course::spec::source::Source;
use crate::error::{Error, Result};
use crate::sys::text::did_you_mean;

/// The version of the spec format.
const VERSION: u32 = 1;

pub enum Written {
    /// The spec of a function or of a data structure.
    Code(Box<SpecFile>),
    TestsAlone(Box<CommonKeys>),
}

pub fn read(source: Source<'_>) -> Result<Written> {
    let mut root = DeTable::parse(source.text).map_err(|error| explain(source, &error))?;
    fold_case(root.get_mut());
    match root.get_ref().get("version") {
        None => {
            return Err(source
                .place(0..0)
                .error_then("the key `version` is missing", format!("start the file with `version = {VERSION}`")));
        }
        Some(version) if version.get_ref().as_integer().is_none_or(|number| number.as_str() != VERSION.to_string()) => {
            let cause = format!("this grader reads specs of version {VERSION} only, written as `version = {VERSION}`");
            return Err(source.at(version).error_then(cause, "correct the number, or install a newer grader"));
        }
        Some(_) => {}
    }
    structure::complete(source, root.get_mut())?;
    let written = match common::is_of_tests_alone(source, root.get_ref())? {
        true => Box::deserialize(Deserializer::from(root)).map(Written::TestsAlone),
        false => SpecFile::deserialize(Deserializer::from(root))
            .map(|file| Written::Code(Box::new(set_live_budget_apart(file)))),
    };
    written.map_err(|error| explain(source, &error))
}

/// TOML's and serde's errors, in a teacher's words.
fn explain(source: Source<'_>, error: &toml::de::Error) -> Error {
    let place = source.place(error.span().unwrap_or_default());
    let message = error.message().trim();
    let line = source.text.lines().nth(place.line() - 1).unwrap_or_default();
    // What a word processor or a web page leaves behind, which TOML's own message would not name.
    let pasted = [("\u{a0}", "a no-break space"), ("= \u{201c}", "curly quotes"), ("```", "a Markdown fence")];
    if let Some((_, what)) = pasted.iter().find(|(sign, _)| line.contains(sign)).filter(|_| !message.contains("field"))
    {
        return place
            .error_then(format!("{message}: this line has {what}"), "retype it with plain characters, or remove it");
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

/// Lower-cases every key, unless two would then clash.
fn fold_case(table: &mut DeTable<'_>) {
    fn descend(value: &mut DeValue<'_>) {
        match value {
            DeValue::Table(table) => fold_case(table),
            DeValue::Array(items) => items.iter_mut().for_each(|item| descend(item.get_mut())),
            _ => {}
        }
    }
    let mut spellings = BTreeMap::<String, usize>::new();
    table.keys().for_each(|key| *spellings.entry(key.get_ref().to_lowercase()).or_default() += 1);
    for (key, mut value) in std::mem::take(table) {
        descend(value.get_mut());
        let lower = key.get_ref().to_lowercase();
        table.insert(if spellings[&lower] == 1 { Spanned::new(key.span(), lower.into()) } else { key }, value);
    }
}

/// A budget in a structure's state is checked call by call. As a bound, it has n in place of the state.
fn set_live_budget_apart(mut file: SpecFile) -> SpecFile {
    let is_live = |budget: &mut Text| {
        Expr::parse(budget.get_ref()).is_ok_and(|expr| expr.free_names().iter().any(|name| *name != "n"))
    };
    if let Some(memory) = file.memory.as_mut().map(Spanned::get_mut).filter(|_| file.structure.is_some())
        && let Some(budget) = memory.retained_budget.take_if(is_live)
    {
        let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
        let in_n = budget.get_ref().split_inclusive(|c| !is_in_word(c)).map(|piece| {
            let word = piece.trim_end_matches(|c| !is_in_word(c));
            if file.state.contains_key(word) { piece.replacen(word, "n", 1) } else { piece.to_owned() }
        });
        let bound = Some(String::from_iter(in_n)).filter(|bound| Bound::parse(bound).is_ok());
        memory.retained.get_or_insert(Spanned::new(budget.span(), bound.unwrap_or_else(|| "n".to_owned())));
        file.live_budget = Some(budget);
    }
    file
}
