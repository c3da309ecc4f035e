//! Values that know where in the file they stand.

use std::collections::BTreeMap;

use toml::Spanned;

pub type Text = Spanned<String>;
pub type Table = Spanned<BTreeMap<String, Spanned<toml::Value>>>;
pub type TableSchema = BTreeMap<String, serde_json::Value>;
pub type GrowFile = BTreeMap<Text, Spanned<toml::Value>>;
