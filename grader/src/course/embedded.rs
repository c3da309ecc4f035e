//! The courses that are compiled into the binary.

use include_dir::{Dir, DirEntry, include_dir};

use crate::sys::files::Tree;

static COURSE: Dir<'_> = include_dir!("$OUT_DIR/embedded/course");
static STARTER: Dir<'_> = include_dir!("$OUT_DIR/embedded/starter");
static STRUCTURE: Dir<'_> = include_dir!("$OUT_DIR/embedded/structure");

/// The repository's own course.
pub fn course() -> Tree {
    tree(&COURSE)
}

/// The small course that `course new` writes.
pub fn starter() -> Tree {
    tree(&STARTER)
}

/// The files of one data structure, for `course add`.
pub fn structure() -> Tree {
    tree(&STRUCTURE)
}

pub fn tree(folder: &Dir<'_>) -> Tree {
    let files = |entry: &DirEntry<'_>| match entry {
        DirEntry::Dir(inner) => tree(inner),
        DirEntry::File(file) => {
            // `cargo package` would leave out a folder with a Cargo.toml, and obey a .gitignore.
            let path = file
                .path()
                .to_string_lossy()
                .replace("Cargo.toml.in", "Cargo.toml")
                .replace("gitignore.in", ".gitignore");
            Tree::from([(path, file.contents().to_vec())])
        }
    };
    folder.entries().iter().flat_map(files).collect()
}
