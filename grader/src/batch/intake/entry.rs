//! One file of a folder or an archive. Its path is only ever a label: nothing is written under it.

use std::io::Read;

pub enum Content<'a> {
    File {
        size: u64,
        bytes: &'a mut dyn Read,
    },
    /// A symbolic link, with its target.
    Link(String),
    Folder,
    /// A file that nobody asked to read, or a device or a pipe.
    Unread,
    /// A file that cannot be opened, and why.
    Unreadable(String),
}

/// What a path is to the grader.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Left by a tool or an operating system.
    Clutter,
    Source,
    Archive,
    Other,
}

impl Role {
    pub fn of(path: &[String]) -> Self {
        let name = path.last().map(|name| name.to_lowercase()).unwrap_or_default();
        if path.iter().any(|part| is_clutter(part) || part == "target" || part == "node_modules") {
            Self::Clutter
        } else if archive_stem(&name).is_some() {
            Self::Archive
        } else if name.ends_with(".rs")
            || name.ends_with(".rs.txt")
            || name == "cargo.toml"
            || path.iter().any(|part| part.eq_ignore_ascii_case("src"))
        {
            Self::Source
        } else {
            Self::Other
        }
    }

    pub fn is_read(self) -> bool {
        matches!(self, Self::Source | Self::Archive)
    }
}

pub fn is_clutter(name: &str) -> bool {
    name.starts_with('.') || ["__MACOSX", "Thumbs.db", "desktop.ini"].iter().any(|c| name.eq_ignore_ascii_case(c))
}

/// The name of an archive without its ending. Kinds that cannot be opened count, so that they are reported.
pub fn archive_stem(name: &str) -> Option<&str> {
    let (stem, ending) = name.rsplit_once('.')?;
    let known = ["zip", "tar", "tgz", "gz", "crate", "rar", "7z", "xz", "txz", "bz2", "tbz2", "zst"];
    known.iter().any(|known| ending.eq_ignore_ascii_case(known)).then(|| stem.strip_suffix(".tar").unwrap_or(stem))
}
