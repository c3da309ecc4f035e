//! Fingerprints the grader's own sources, so that no cached result outlives the code that made it.

use std::path::Path;
use std::{fs, io};

fn hash(path: &Path, hasher: &mut blake3::Hasher) -> io::Result<()> {
    if path.is_dir() {
        let mut entries = fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
        entries.sort();
        entries.iter().try_for_each(|entry| hash(entry, hasher))
    } else {
        hasher.update(blake3::hash(&fs::read(path)?).as_bytes());
        Ok(())
    }
}

fn main() -> io::Result<()> {
    let mut hasher = blake3::Hasher::new();
    for folder in ["src", "embedded/runtime"] {
        hash(Path::new(folder), &mut hasher)?;
    }
    println!("cargo::rustc-env=GRADER_BUILD={}", hasher.finalize());
    // `include_dir!` cannot tell cargo about the files that it embeds.
    println!("cargo::rerun-if-changed=embedded");
    println!("cargo::rerun-if-changed=src");
    Ok(())
}
