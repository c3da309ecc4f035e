//! An exercise that consists of tests alone.
//!
//! It is read as one whose function has no case and no family, so that nothing ever builds or calls it.

use toml::de::DeTable;

use super::Exercise;
use super::source::Source;
use crate::error::{Error, Result};

const KEYS: [&str; 10] =
    ["version", "title", "statement", "points", "tags", "order", "hints", "forbid", "part", "limits"];
const NO_FUNCTION: &str = r#"signature = "fn none(n: u32) -> u32"
random = [{ input = { n = "n" } }]
complexity = { bound = "n" }
"#;

/// If the spec has parts and no signature, this gives it the keys of a function, and says so.
pub fn complete(source: Source<'_>, root: &mut DeTable<'_>) -> Result<bool> {
    if root.contains_key("signature") || !root.contains_key("part") {
        return Ok(false);
    }
    if let Some(key) = root.keys().find(|key| !KEYS.contains(&key.get_ref().as_ref())) {
        return Err(source.at(key).error_then(
            format!("`{}` is not a key of an exercise without a `signature`", key.get_ref()),
            format!("add the signature, or keep to these: {}", KEYS.join(", ")),
        ));
    }
    root.extend(DeTable::parse(NO_FUNCTION).map_err(Error::bug)?.into_inner());
    Ok(true)
}

impl Exercise {
    pub(super) fn without_function(self) -> Self {
        Self { has_function: false, random: Vec::new(), families: Vec::new(), members: Vec::new(), ..self }
    }

    /// The module that students write; `lib` for the crate's root.
    pub fn module(&self) -> &str {
        if self.is_at_root { "lib" } else { self.id.as_str() }
    }

    /// The file that students write.
    pub fn file(&self) -> String {
        format!("src/{}.rs", self.module())
    }

    /// Its bound, or what is graded in place of one.
    pub fn demand(&self) -> String {
        match &self.rules {
            Some(rules) => rules.demand(),
            None if self.has_function => self.bound.to_string(),
            None => "tests".to_owned(),
        }
    }
}

/// The keys of a function are required only of a spec that has one.
pub fn in_schema(schema: &mut schemars::Schema) {
    if let Some(required) = schema.get_mut("required").and_then(serde_json::Value::as_array_mut) {
        required.retain(|key| KEYS.iter().any(|kept| key == kept));
    }
    let either = serde_json::json!([{ "required": ["signature", "random", "complexity"] }, { "required": ["structure", "method"] }, { "required": ["part"] }]);
    schema.insert("anyOf".to_owned(), either);
}
