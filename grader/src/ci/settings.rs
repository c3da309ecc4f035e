//! The teacher's settings. They end up inside YAML, shell and Python, and services expand `$` before
//! any quoting applies, so each type takes only characters that mean nothing to any of them.

use std::fmt;
use std::str::FromStr;

use crate::error::{Error, Result};
use crate::sys::rust::Rust;

/// The address of a Git repository, in a form that both git and cargo take.
#[derive(Clone, Debug)]
pub struct GitUrl(pub(super) String);

impl FromStr for GitUrl {
    type Err = &'static str;

    fn from_str(url: &str) -> Result<Self, Self::Err> {
        let unknown = "give a full address that starts with https://, ssh://, git:// or file://";
        address(url, &["https", "http", "ssh", "git", "file"], unknown).map(Self)
    }
}

/// The address of a file that anyone can fetch. Its checksum makes up for an open line.
#[derive(Clone, Debug)]
pub struct DownloadUrl(pub(super) String);

impl FromStr for DownloadUrl {
    type Err = &'static str;

    fn from_str(url: &str) -> Result<Self, Self::Err> {
        address(url, &["https", "http", "file"], "give a full address that starts with https:// or file://").map(Self)
    }
}

fn address(url: &str, schemes: &[&str], unknown: &'static str) -> Result<String, &'static str> {
    let known = |(scheme, rest): &(&str, &str)| schemes.contains(scheme) && !rest.is_empty();
    let (scheme, rest) = url.split_once("://").filter(known).ok_or(unknown)?;
    let login = rest.split('/').next().and_then(|authority| authority.rsplit_once('@'));
    if login.is_some_and(|(login, _)| scheme != "ssh" || login.contains(':')) {
        Err("it holds a login, which would be written where students can read it; remove it")
    } else if !url.chars().all(|c| c.is_alphanumeric() || "-._~:/@%+[]".contains(c)) {
        Err("an address takes letters, digits and -._~:/@%+[]; percent-encode anything else")
    } else {
        Ok(url.to_owned())
    }
}

/// The SHA-256 of a file.
#[derive(Clone, Debug)]
pub struct Checksum(pub(super) String);

impl FromStr for Checksum {
    type Err = &'static str;

    fn from_str(hex: &str) -> Result<Self, Self::Err> {
        if hex.len() == 64 && hex.chars().all(|c| c.is_ascii_hexdigit()) {
            Ok(Self(hex.to_ascii_lowercase()))
        } else {
            Err("give the file's 64 hex digits from the release's SHA256SUMS; `sha256sum FILE` prints them too")
        }
    }
}

/// A full commit id. A branch or tag can move, and a cache keyed by it would then go stale.
#[derive(Clone, Debug)]
pub struct Commit(pub(super) String);

impl FromStr for Commit {
    type Err = &'static str;

    fn from_str(id: &str) -> Result<Self, Self::Err> {
        if id.len() == 40 && id.chars().all(|c| c.is_ascii_hexdigit()) {
            Ok(Self(id.to_ascii_lowercase()))
        } else {
            Err("give the commit's 40 hex digits, since a branch or tag can move; `git rev-parse HEAD` prints them")
        }
    }
}

/// One commit of one repository.
#[derive(Clone, Debug)]
pub struct Pin {
    pub url: GitUrl,
    pub commit: Commit,
}

impl Pin {
    pub fn new(url: Option<&GitUrl>, commit: Option<&Commit>) -> Option<Self> {
        Some(Self { url: url?.clone(), commit: commit?.clone() })
    }
}

/// A folder inside a repository. The default is its root.
#[derive(Clone, Debug, Default)]
pub struct Subfolder(Vec<String>);

impl Subfolder {
    /// The path of `file` in this folder, from the repository's root.
    pub fn join(&self, file: &str) -> String {
        self.0.iter().map(String::as_str).chain([file]).collect::<Vec<_>>().join("/")
    }
}

impl FromStr for Subfolder {
    type Err = &'static str;

    fn from_str(path: &str) -> Result<Self, Self::Err> {
        let parts: Vec<String> = path.split('/').filter(|part| !matches!(*part, "" | ".")).map(String::from).collect();
        if path.starts_with('/') || parts.iter().any(|part| part == "..") {
            Err("give a path from the root of the repository, without `..`")
        } else if !path.chars().all(|c| c.is_alphanumeric() || " -._+/".contains(c)) {
            Err("a folder's name may hold letters, digits, spaces and -._+")
        } else {
            Ok(Self(parts))
        }
    }
}

impl fmt::Display for Subfolder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(".")?;
        self.0.iter().try_for_each(|part| write!(f, "/{part}"))
    }
}

/// A release of Rust. It is pinned too, because step counts depend on the compiler.
#[derive(Clone, Debug)]
pub struct RustVersion(pub(super) String);

impl RustVersion {
    /// The release that grades on this machine.
    pub fn installed() -> Result<Self> {
        let unusable = |cause: String| {
            let cause = cause.lines().next().unwrap_or_default();
            Error::input(format!("cannot tell which Rust to pin: {cause}"), "name a release with `--rust X.Y.Z`")
        };
        let release = Rust::find().and_then(|rust| rust.release()).map_err(|error| unusable(error.to_string()))?;
        release.parse().map_err(unusable)
    }
}

impl FromStr for RustVersion {
    type Err = String;

    fn from_str(version: &str) -> Result<Self, String> {
        const OLDEST: &str = env!("CARGO_PKG_RUST_VERSION");
        let numbers = |text: &str| text.split('.').map(|part| part.parse::<u16>().ok()).collect::<Option<Vec<_>>>();
        match numbers(version) {
            Some(given) if given.len() == 3 && Some(&given) >= numbers(OLDEST).as_ref() => {
                Ok(Self(format!("{}.{}.{}", given[0], given[1], given[2])))
            }
            _ => Err(format!("`{version}` is not a stable release of the form X.Y.Z, from {OLDEST} on")),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn sorts<T: FromStr>(good: &[&str], bad: &[&str]) {
        for text in good.iter().chain(bad) {
            assert_eq!(text.parse::<T>().is_ok(), good.contains(text), "{text}");
        }
    }

    #[test]
    fn addresses_hold_no_secret_and_nothing_to_expand() {
        sorts::<GitUrl>(
            &["https://git.example/a/b.git", "ssh://git@git.example:22/a", "file:///srv/a@b"],
            &[
                "git@git.example:a",
                "https://",
                "https://token@git.example/a",
                "ssh://a:b@git.example/a",
                "file:///$(id)",
            ],
        );
    }

    #[test]
    fn only_what_cannot_move_is_a_pin() {
        sorts::<Commit>(&[&"a1".repeat(20)], &["main", "v1.0", "a1b2c3d", &"g".repeat(40)]);
        sorts::<Checksum>(&[&"A1".repeat(32)], &["", "SHA256SUMS", &"a1".repeat(20), &"g".repeat(64)]);
        sorts::<DownloadUrl>(
            &["https://a.example/v1/g"],
            &["ssh://a.example/g", "https://t@a.example/g", "file:///$g"],
        );
        sorts::<RustVersion>(&["1.95.0", "1.100.1"], &["stable", "1.95", "1.96.0-nightly", "1.70.0", ""]);
    }

    #[test]
    fn a_subfolder_stays_in_its_repository() {
        sorts::<Subfolder>(&[".", "labs/été 1/"], &["/etc", "a/../..", "${{ x }}", "a\"b", "a\nb"]);
        let folder: Subfolder = "./-a//b/".parse().unwrap();
        assert_eq!((folder.to_string().as_str(), folder.join("c").as_str()), ("./-a/b", "-a/b/c"));
    }
}
