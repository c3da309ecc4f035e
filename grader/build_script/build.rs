//! Gathers the files that the grader embeds, and fingerprints its own sources, so that no cached
//! result outlives the code that made it.
//!
//! The result is the same from a checkout without symbolic links, and from one with CRLF line ends.

mod runtimes;

use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// Where `path` leads. Without symbolic links, Git writes each as a file that holds its target.
fn follow(path: &Path) -> io::Result<PathBuf> {
    let text = if path.is_file() { fs::read_to_string(path).unwrap_or_default() } else { String::new() };
    if !text.starts_with("../") || text.contains('\n') {
        return Ok(path.to_owned());
    }
    let target = text.split('/').fold(path.with_file_name(""), |folder, name| folder.join(name));
    if !target.exists() {
        let advice = "build from a whole checkout, or from a package that was made where Git has symbolic links";
        return Err(io::Error::other(format!("{} stands for {text}, which is missing: {advice}", path.display())));
    }
    println!("cargo::rerun-if-changed={}", target.display());
    follow(&target)
}

/// Calls `each` in a fixed order with every file under `path`: its name, starting with `name`, and its content.
fn walk(path: &Path, name: &Path, each: &mut dyn FnMut(&Path, &[u8]) -> io::Result<()>) -> io::Result<()> {
    let path = follow(path)?;
    if path.is_dir() {
        let mut children = fs::read_dir(&path)?.map(|entry| Ok(entry?.file_name())).collect::<io::Result<Vec<_>>>()?;
        children.sort();
        return children.iter().try_for_each(|child| walk(&path.join(child), &name.join(child), each));
    }
    match String::from_utf8(fs::read(&path)?) {
        Ok(text) => each(name, text.replace("\r\n", "\n").as_bytes()),
        Err(binary) => each(name, binary.as_bytes()),
    }
}

fn digest(paths: [&str; 2]) -> io::Result<String> {
    let mut hasher = blake3::Hasher::new();
    for path in paths.map(Path::new) {
        walk(path, path, &mut |_, bytes| {
            hasher.update(blake3::hash(bytes).as_bytes());
            Ok(())
        })?;
    }
    Ok(hasher.finalize().to_string())
}

fn main() -> io::Result<()> {
    println!("cargo::rustc-env=GRADER_BUILD={}", digest(["src", "embedded/runtime"])?);

    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("cargo sets OUT_DIR"))?);
    let copy = out.join("embedded");
    if copy.exists() {
        fs::remove_dir_all(&copy)?;
    }
    walk(Path::new("embedded"), &copy, &mut |file, bytes| {
        fs::create_dir_all(file.with_file_name(""))?;
        fs::write(file, bytes)
    })?;
    let runtime_digest = digest(["src/build/recipe.rs", "embedded/runtime"])?;
    runtimes::compile_all(&copy.join("runtime"), &runtime_digest, &out.join("runtimes"))?;
    // `#[path]` takes only a literal.
    let protocol = std::path::absolute(follow(Path::new("embedded/runtime"))?.join("protocol.rs"))?;
    fs::write(out.join("protocol.rs"), format!("#[allow(dead_code)] #[path = {protocol:?}] mod protocol;"))?;

    // Windows gives the main thread 1 MiB, and other systems 8.
    match ["CARGO_CFG_TARGET_OS", "CARGO_CFG_TARGET_ENV"].map(|name| env::var(name).unwrap_or_default()) {
        [os, abi] if os == "windows" && abi == "msvc" => println!("cargo::rustc-link-arg-bins=/STACK:8388608"),
        [os, _] if os == "windows" => println!("cargo::rustc-link-arg-bins=-Wl,--stack,8388608"),
        _ => {}
    }
    println!("cargo::rerun-if-changed=embedded");
    println!("cargo::rerun-if-changed=src");
    Ok(())
}
