//! The little that is read from a Cargo.toml, the course's or a student's. Nothing in it is ever run.

use toml::{Table, Value};

use crate::sys::files::Tree;
use crate::sys::text;

pub const FILE: &str = "Cargo.toml";
/// Where a crate's tree holds the manifest of the workspace around it, however far up that is.
pub const WORKSPACE: &str = "../Cargo.toml";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Edition {
    E2015,
    E2018,
    #[default]
    E2021,
    E2024,
}

impl Edition {
    fn of(year: &str) -> Option<Self> {
        [Self::E2015, Self::E2018, Self::E2021, Self::E2024].into_iter().find(|edition| edition.year() == year)
    }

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
    pub fn from_tree(tree: &Tree) -> Self {
        Self::read(tree).0
    }

    /// The manifest, and what could not be read of it. A missing one reads as edition 2021.
    pub fn read(tree: &Tree) -> (Self, Option<String>) {
        let read = |path: &str| tree.get(path).map(|bytes| text::decode_lines(bytes)).unwrap_or_default();
        let (source, outer) = (read(FILE), read(WORKSPACE));
        let (table, mut fault) = parse(&source, FILE);
        let stated = ["lib", "package"].iter().find_map(|part| table.get(*part)?.get("edition"));
        let of_workspace =
            |table: &Table| Edition::of(table.get("workspace")?.get("package")?.get("edition")?.as_str()?);
        let edition = match stated {
            Some(Value::String(year)) => Edition::of(year).or_else(|| {
                fault = Some(format!("{FILE} names an unknown edition, `{}`", text::clip(year, 20)));
                None
            }),
            Some(_) => of_workspace(&table).or_else(|| {
                let (workspace, broken) = parse(&outer, "the workspace's Cargo.toml");
                let found = of_workspace(&workspace);
                let absent = || format!("{FILE} inherits its edition, but no workspace above it gives one");
                fault = broken.or_else(|| found.is_none().then(absent));
                found.or_else(|| edition_line(&outer))
            }),
            None if fault.is_some() => edition_line(&source),
            None => of_workspace(&table),
        };
        let dependencies = table.get("dependencies").and_then(Value::as_table);
        let manifest = Self {
            edition: edition.unwrap_or_default(),
            dependencies: dependencies.into_iter().flat_map(|d| d.keys()).map(|name| name.replace('-', "_")).collect(),
            has_build_script: tree.contains_key("build.rs"),
        };
        let fault = fault.map(|fault| format!("{fault}; the code was built as edition {}", manifest.edition.year()));
        (manifest, fault)
    }
}

/// Whether this manifest is a workspace's. A broken one counts, so that its fault is named.
pub fn is_workspace(manifest: &[u8]) -> bool {
    let opens = |line: &str| line.trim_start().trim_start_matches(['[', ' ']).starts_with("workspace");
    let source = text::decode_lines(manifest);
    source.parse::<Table>().map_or_else(|_| source.lines().any(opens), |table| table.contains_key("workspace"))
}

/// The file that `[lib] path` names.
pub fn library_path(tree: &Tree) -> Option<String> {
    Some(table_of(tree)?.get("lib")?.get("path")?.as_str()?.trim_start_matches("./").to_owned())
}

/// What a test calls the crate.
pub fn crate_name(tree: &Tree) -> Option<String> {
    let table = table_of(tree)?;
    let name = ["lib", "package"].iter().find_map(|part| table.get(*part)?.get("name")?.as_str())?.replace('-', "_");
    name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_').then_some(name)
}

fn table_of(tree: &Tree) -> Option<Table> {
    text::decode_lines(tree.get(FILE)?).parse().ok()
}

fn parse(source: &str, name: &str) -> (Table, Option<String>) {
    match source.parse::<Table>() {
        Ok(table) => (table, None),
        Err(error) => {
            let before = error.span().and_then(|span| source.get(..span.start)).unwrap_or_default();
            let (line, cause) = (before.matches('\n').count() + 1, text::clip(error.message().trim(), 100));
            (Table::new(), Some(format!("{name} cannot be read at line {line} ({cause})")))
        }
    }
}

/// The edition in a manifest that is broken elsewhere.
fn edition_line(source: &str) -> Option<Edition> {
    source.lines().find_map(|line| Edition::of(line.parse::<Table>().ok()?.get("edition")?.as_str()?))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::{collection::btree_set, sample::select};

    use super::*;
    use crate::testing::seeded;

    fn read(own: &str, outer: &str) -> (&'static str, String) {
        let (manifest, fault) =
            Manifest::read(&Tree::from([(FILE.into(), own.into()), (WORKSPACE.into(), outer.into())]));
        (manifest.edition.year(), fault.unwrap_or_default())
    }

    #[test]
    fn an_edition_is_inherited_only_when_asked_for() {
        let outer = "[workspace.package]\nedition = '2024'";
        assert_eq!(read("[package]\nedition.workspace = true", outer), ("2024", String::new()));
        assert_eq!(read("[package]\nedition = '2018'", outer), ("2018", String::new()));
        assert_eq!(read("[package]", outer), ("2021", String::new()));
    }

    #[test]
    fn what_cannot_be_read_is_named() {
        for (own, outer, year, words) in [
            ("[package]\nname = lab\nedition = '2024'", "", "2024", "Cargo.toml cannot be read at line 2"),
            ("[package]\nedition = '2042'", "", "2021", "unknown edition, `2042`"),
            ("[package]\nedition.workspace = true", "", "2021", "no workspace above it"),
            ("[package]\nedition.workspace = true", "[workspace\nedition = '2024'", "2024", "the workspace's"),
        ] {
            let (found, fault) = read(own, outer);
            assert!(found == year && fault.contains(words), "{found}: {fault}");
        }
    }

    proptest! {
        #![proptest_config(seeded(128))]

        #[test]
        fn a_manifest_reads_back_however_it_is_saved(
            year in select(&["2015", "2018", "2021", "2024"][..]),
            name in "[a-z][a-z_-]{0,6}",
            crates in btree_set("[a-z]{1,6}", 0..4),
            (mark, end) in (select(&["", "\u{feff}"][..]), select(&["\n", "\r\n", " # 2015\n\n"][..])),
        ) {
            let needs = String::from_iter(crates.iter().map(|name| format!("{name} = '1'\n")));
            let text = format!("{mark}[dependencies]\n{needs}[package]\nname = '{name}'\nedition = \"{year}\"\n").replace('\n', end);
            let tree = Tree::from([(FILE.into(), text.clone().into())]);
            let (manifest, fault) = Manifest::read(&tree);
            prop_assert_eq!((manifest.edition.year(), manifest.dependencies, fault), (year, Vec::from_iter(crates), None));
            prop_assert_eq!(crate_name(&tree), Some(name.replace('-', "_")));

            // A broken line is named, and costs no edition.
            let (found, fault) = read(&format!("{text}version = one"), "");
            let line = format!("at line {} ", text.lines().count() + 1);
            prop_assert!(found == year && fault.contains(&line), "{}", fault);
        }
    }
}
