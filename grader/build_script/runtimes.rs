//! Compiles the runtime ahead of time. The Rust that builds the grader is usually the one that grades,
//! and then a first check need not wait for it. With any other, the grader compiles its own.

#[path = "../src/build/recipe.rs"]
#[allow(dead_code)] // The grader uses the rest.
mod recipe;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

/// Fills `folder` with an rlib for each engine whose target is installed, named as that target's std
/// is. `sources` is the runtime's folder, and `digest` is of what it holds.
pub fn compile_all(sources: &Path, digest: &str, folder: &Path) -> io::Result<()> {
    let is_linux = env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "linux");
    let native = env::var("TARGET").ok().filter(|_| is_linux);
    let wasm = (!is_linux || env::var_os("CARGO_FEATURE_WASM").is_some()).then(|| "wasm32-unknown-unknown".to_owned());
    let installed = |target: String| Some((recipe::rlibs(&library_folder(&target), "libstd-").pop()?, target));
    let targets = Vec::from_iter(native.into_iter().chain(wasm).filter_map(installed));

    // This script runs again after every edit to the grader.
    let (stamp_file, stamp) = (folder.with_extension("stamp"), format!("{digest} {targets:?}"));
    if fs::read_to_string(&stamp_file).is_ok_and(|earlier| earlier == stamp) {
        return Ok(());
    }
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    fs::create_dir(folder)?;
    for (std, target) in &targets {
        let (Some(beside), Some(name)) = (std.parent(), std.file_name()) else { continue };
        let variables = recipe::find(&recipe::LIBRARIES.map(|start| recipe::rlibs(beside, start)).concat());
        let (mut command, rlib) = (rustc(target), folder.join(name));
        command.current_dir(sources).args(recipe::flags(&variables)).envs(variables);
        command.arg(format!("--remap-path-prefix={}=", sources.display())).arg("-o").arg(&rlib);
        // A failure is left for the grader to meet, and to explain.
        if !command.output().is_ok_and(|output| output.status.success()) && rlib.exists() {
            fs::remove_file(rlib)?;
        }
    }
    fs::write(stamp_file, stamp)
}

fn rustc(target: &str) -> Command {
    let mut command = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
    command.args(["--target", target]).env("RUSTC_BOOTSTRAP", "-1");
    command
}

/// Where the target's std is, or would be.
fn library_folder(target: &str) -> PathBuf {
    let printed = rustc(target).args(["--print", "target-libdir"]).output().map(|output| output.stdout);
    String::from_utf8(printed.unwrap_or_default()).unwrap_or_default().trim().into()
}
