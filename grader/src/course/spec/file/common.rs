//! The keys that every spec has. An exercise of tests alone has no others.

use serde::Deserialize;
use toml::Spanned;
use toml::de::DeTable;

use super::part::PartFile;
use super::spanned::Text;
use crate::course::Points;
use crate::course::spec::limits::Limits;
use crate::course::spec::source::Source;
use crate::error::Result;

const KEYS: [&str; 10] =
    ["version", "title", "statement", "points", "tags", "order", "hints", "forbid", "part", "limits"];

/// [`super::SpecFile`] describes each.
#[derive(Deserialize)]
pub struct CommonKeys {
    pub title: String,
    pub points: Points,
    #[serde(default)]
    pub tags: Vec<String>,
    pub order: Option<u32>,
    pub statement: String,
    #[serde(default)]
    pub hints: Vec<String>,
    #[serde(default)]
    pub forbid: Vec<Text>,
    #[serde(default)]
    pub part: Vec<Spanned<PartFile>>,
    pub limits: Option<Spanned<Limits>>,
}

/// Whether the spec has parts and no signature. Any further key is then refused.
pub fn is_of_tests_alone(source: Source<'_>, root: &DeTable<'_>) -> Result<bool> {
    if root.contains_key("signature") || !root.contains_key("part") {
        return Ok(false);
    }
    if let Some(key) = root.keys().find(|key| !KEYS.contains(&key.get_ref().as_ref())) {
        return Err(source.at(key).error_then(
            format!("`{}` is not a key of an exercise without a `signature`", key.get_ref()),
            format!("add the signature, or keep to these: {}", KEYS.join(", ")),
        ));
    }
    Ok(true)
}

/// The keys of a function are required only of a spec that has one.
pub fn in_schema(schema: &mut schemars::Schema) {
    if let Some(required) = schema.get_mut("required").and_then(serde_json::Value::as_array_mut) {
        required.retain(|key| KEYS.iter().any(|kept| key == kept));
    }
    let either = serde_json::json!([
        { "required": ["signature", "random", "complexity"] },
        { "required": ["structure", "method"] },
        { "required": ["part"] },
    ]);
    schema.insert("anyOf".to_owned(), either);
}
