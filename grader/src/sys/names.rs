//! File names that one system holds and another does not.

use std::collections::BTreeMap;
use std::path::{MAIN_SEPARATOR, Path};

use unicode_normalization::UnicodeNormalization;

/// What a file system refuses or confuses.
#[derive(Clone, Copy)]
pub struct Rules {
    ignores_case: bool,
    reserves_names: bool,
}

/// Each as the system is usually set up.
impl Rules {
    pub const LINUX: Self = Self { ignores_case: false, reserves_names: false };
    pub const MACOS: Self = Self { ignores_case: true, reserves_names: false };
    pub const WINDOWS: Self = Self { ignores_case: true, reserves_names: true };
    pub const HERE: Self = if cfg!(windows) {
        Self::WINDOWS
    } else if cfg!(target_os = "macos") {
        Self::MACOS
    } else {
        Self::LINUX
    };

    /// Why files cannot be written at all of `paths`, if they cannot.
    pub fn obstacle<'a>(self, paths: impl IntoIterator<Item = &'a String>) -> Option<String> {
        self.twins(paths).find_map(|twins| match twins[..] {
            [one, other, ..] => Some(format!("{one} and {other} are one and the same file on this system")),
            [path] if self.refuses(path) => Some(format!("{path}: Windows allows no file of that name")),
            _ => None,
        })
    }

    /// The paths, grouped by the file that they would name.
    pub fn twins<'a>(self, paths: impl IntoIterator<Item = &'a String>) -> impl Iterator<Item = Vec<&'a String>> {
        let mut groups: BTreeMap<String, Vec<&String>> = BTreeMap::new();
        for path in paths {
            let key = if self.ignores_case { path.to_uppercase().to_lowercase().nfd().collect() } else { path.clone() };
            groups.entry(key).or_default().push(path);
        }
        groups.into_values()
    }

    pub fn refuses(self, path: &str) -> bool {
        let is_refused = |name: &str| {
            is_device(name) || name.ends_with(['.', ' ']) || name.contains(|c| c < ' ' || r#"<>:"\|?*"#.contains(c))
        };
        self.reserves_names && path.split('/').any(is_refused)
    }
}

/// Whether Windows takes this file name for a device, as it does `CON` and `aux.rs`.
pub fn is_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or(name).trim_end().to_ascii_lowercase();
    let port = stem.strip_prefix("com").or(stem.strip_prefix("lpt"));
    ["con", "prn", "aux", "nul", "conin$", "conout$"].contains(&stem.as_str())
        || port.is_some_and(|number| number.chars().count() == 1 && "0123456789¹²³".contains(number))
}

/// A path of this system with `/` between its folders, as reports and stored files have it.
pub fn with_slashes(path: impl AsRef<Path>) -> String {
    path.as_ref().to_string_lossy().replace(MAIN_SEPARATOR, "/")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_obstacle_is_named() {
        let obstacle = |rules: Rules, paths: [&str; 2]| rules.obstacle(&paths.map(String::from));
        assert_eq!(obstacle(Rules::WINDOWS, [".gitignore", "src/a.rs"]), None);
        assert!(obstacle(Rules::WINDOWS, ["src/a.rs", "src/prn.rs"]).unwrap().contains("src/prn.rs"));
        assert!(obstacle(Rules::MACOS, ["README.md", "readme.md"]).unwrap().contains("readme.md"));
    }
}
