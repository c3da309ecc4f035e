//! The little that is read from a student's Cargo.toml. Nothing in it is ever run.

use crate::sys::files::Tree;
use crate::sys::text;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Edition {
    E2015,
    E2018,
    #[default]
    E2021,
    E2024,
}

impl Edition {
    pub fn year(self) -> &'static str {
        match self {
            Self::E2015 => "2015",
            Self::E2018 => "2018",
            Self::E2021 => "2021",
            Self::E2024 => "2024",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Manifest {
    pub edition: Edition,
    /// Crates that the manifest asks for, known only to explain why they are missing.
    pub dependencies: Vec<String>,
    pub has_build_script: bool,
}

impl Manifest {
    /// A missing or broken manifest costs nothing: it reads as edition 2021.
    pub fn from_tree(tree: &Tree) -> Self {
        let source = tree.get("Cargo.toml").map(|bytes| text::decode_lines(bytes)).unwrap_or_default();
        let table: toml::Table = source.parse().unwrap_or_default();
        let edition_in = |parent: Option<&toml::Value>| {
            let year = parent?.get("edition")?.as_str()?.to_owned();
            [Edition::E2015, Edition::E2018, Edition::E2021, Edition::E2024].into_iter().find(|e| e.year() == year)
        };
        let dependencies = table.get("dependencies").and_then(toml::Value::as_table);
        Self {
            edition: edition_in(table.get("lib"))
                .or_else(|| edition_in(table.get("package")))
                .or_else(|| edition_in(table.get("workspace")?.get("package")))
                .unwrap_or_default(),
            dependencies: dependencies.into_iter().flat_map(|d| d.keys()).map(|name| name.replace('-', "_")).collect(),
            has_build_script: tree.contains_key("build.rs"),
        }
    }
}
