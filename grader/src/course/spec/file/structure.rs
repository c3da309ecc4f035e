//! The tables of a structure's spec, as they are written.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;
use toml::de::DeTable;

use super::complexity::SizesFile;
use super::spanned::{Table, TableSchema, Text};
use crate::course::spec::source::Source;
use crate::error::{Error, Result};

const OWN_KEYS: [&str; 3] = ["method", "workload", "state"];
/// Keys of a function, and what a structure has in their place.
const OTHER_KEYS: [(&str, &str); 11] = [
    ("signature", "give each [[method]] its `signature`"),
    ("complexity", "give each [[method]] its `bound`"),
    ("family", "write a [[workload]]"),
    ("requires", "move it into a [[method]]"),
    ("panics", "move it into a [[method]]"),
    ("checker", "move it into a [[method]]"),
    ("compare", "give a [[method]] `any_order = true`"),
    ("size", "remove it: n is that of each [[workload]]"),
    ("variables", "remove it: a method's bound is in n"),
    ("supplied", "remove it: a method takes no closure"),
    ("secrets", "remove it: a method takes no closure"),
];
/// Stand-ins for the keys that a function must have. A sequence of this many calls is still a small input.
const DEFAULTS: &str = "random = []\ncomplexity = { bound = \"n\" }\nlimits = { small = 256 }\n\
size_in_words = \"the most items that it has held\"";

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct MethodFile {
    /// Such as `fn push(&mut self, item: T)`. The first method is a constructor, such as `fn new() -> Self`.
    #[schemars(with = "String")]
    pub signature: Text,
    /// An expression for each parameter. It can read the constructor's arguments, the state, and the length `n`.
    #[schemars(with = "Option<TableSchema>")]
    pub input: Option<Table>,
    /// The cost of a call, such as `amortised log n`. A bare class, such as `1`, holds for every single call.
    #[schemars(with = "Option<String>")]
    pub bound: Option<Text>,
    /// Preconditions on its arguments, the constructor's and the state.
    #[serde(default)]
    #[schemars(with = "Vec<String>")]
    pub requires: Vec<Text>,
    /// When it must panic, written like a precondition.
    #[schemars(with = "Option<String>")]
    pub panics: Option<Text>,
    /// The state after a call, such as `{ size = "size + 1" }`.
    #[schemars(with = "Option<TableSchema>")]
    pub then: Option<Table>,
    /// The items that it returns may come in any order.
    #[serde(default)]
    pub any_order: bool,
    /// `module::function` in the reference crate, which accepts other right answers.
    #[schemars(with = "Option<String>")]
    pub checker: Option<Text>,
    /// A method whose earlier arguments the checker gets first, such as `insert`.
    #[schemars(with = "Option<String>")]
    pub checker_sees: Option<Text>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct WorkloadFile {
    /// A phrase that can end a sentence in a report, such as "when the keys rise".
    pub name: String,
    /// Phases, such as `["n: push(i)", "n: peek(), pop()"]`.
    #[schemars(with = "Vec<String>")]
    pub calls: Vec<Text>,
    /// Named values that the calls share.
    #[serde(default, rename = "let")]
    #[schemars(with = "TableSchema")]
    pub shared: BTreeMap<String, Spanned<toml::Value>>,
    /// The methods to time, where the others only set the scene. Default: all that have a bound.
    #[schemars(with = "Option<Vec<String>>")]
    pub measures: Option<Vec<Text>>,
    /// A bound on memory for this workload, in place of the exercise's.
    #[schemars(with = "Option<String>")]
    pub memory: Option<Text>,
    /// A bound on retained memory for this workload, in place of the exercise's.
    #[schemars(with = "Option<String>")]
    pub retained: Option<Text>,
    /// Only what is left after its last call counts as retained.
    #[serde(default)]
    pub retained_at_end: bool,
    /// The sizes at which it is measured. The defaults suit each bound.
    #[schemars(with = "Option<SizesFile>")]
    pub sizes: Option<Spanned<SizesFile>>,
    /// Leave it out of handouts.
    #[serde(default)]
    pub hidden: bool,
}

/// If the spec is of a structure, this gives it the keys that every spec is read with.
pub fn complete(source: Source<'_>, root: &mut DeTable<'_>) -> Result<()> {
    let key_among = |name: &str| root.keys().find(|key| key.get_ref() == name);
    let (Some(key), Some(header)) = (key_among("structure"), root.get("structure").cloned()) else {
        return OWN_KEYS.into_iter().find_map(key_among).map_or(Ok(()), |key| {
            let cause = format!("`{}` is a key of a data structure", key.get_ref());
            Err(source.at(key).error_then(cause, "name its type at the top, as in `structure = \"Heap<T: Ord>\"`"))
        });
    };
    if let Some((key, next)) = OTHER_KEYS.into_iter().find_map(|(name, next)| Some((key_among(name)?, next))) {
        return Err(source.at(key).error_then(format!("`{}` is not a key of a data structure", key.get_ref()), next));
    }
    root.insert(Spanned::new(key.span(), "signature".into()), header);
    fill(root, DeTable::parse(DEFAULTS).map_err(Error::bug)?.into_inner());
    Ok(())
}

fn fill<'a>(table: &mut DeTable<'a>, defaults: DeTable<'a>) {
    for (key, default) in defaults {
        match table.get_mut(key.get_ref().as_ref()).map(Spanned::get_mut) {
            None => drop(table.insert(key, default)),
            Some(toml::de::DeValue::Table(own)) => {
                default.get_ref().as_table().into_iter().for_each(|more| fill(own, more.clone()))
            }
            Some(_) => {}
        }
    }
}
