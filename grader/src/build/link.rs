//! Making a library from a student's crate, a harness and the runtime.
//!
//! Starting rustc costs more than compiling most solutions. So the harness goes into the student's
//! crate where that is safe, and is a crate of its own otherwise.

use std::path::Path;

use super::harness::{self, Placement, RUNTIME_CRATE};
use super::markers::Marked;
use super::rustc::{Compiled, Reach, Rustc, words};
use super::{Library, Runtime, Target, outside, student, trimming};
use crate::engine::LINKED_FILE;
use crate::error::Result;
use crate::submission::Sources;
use crate::sys::files::{self, Tree};
use crate::sys::scratch::Scratch;
use crate::sys::staging;

pub const HARNESS_FILE: &str = "harness.rs";

/// `extern crate` could change what the harness means by `std`, and the others read the linker's environment.
const WORDS_KEPT_APART: [&str; 3] = ["extern", "env", "option_env"];

/// Whether the harness can go into this crate. It cannot where it holds the spec's own code, which
/// `include_str!` could read, nor where inlining would mix its calls with those that may be forbidden.
pub fn fits_one_run(tree: &Tree, target: Target<'_>) -> bool {
    let words = tree.values().flat_map(|bytes| bytes.split(|byte| !byte.is_ascii_alphanumeric() && *byte != b'_'));
    target.signature.supplied.is_empty()
        && (target.forbid.is_empty() || !target.optimise)
        && !words.into_iter().any(|word| WORDS_KEPT_APART.iter().any(|kept| kept.as_bytes() == word))
}

/// `None` if it is refused for any reason. The harness is a private module whose name, like the
/// runtime's, is a digest of the student's source, which that source cannot hold.
pub fn in_one_run(
    rustc: &Rustc,
    runtime: &Runtime,
    Marked { mut tree, sites, runtime_name }: Marked,
    sources: &Sources,
    target: Target<'_>,
) -> Result<Option<Library>> {
    let harness = harness::harness(target.signature, Placement::Inside { runtime_name: &runtime_name });
    // Unoptimised, it would be slower than the call that it replaces.
    let harness = harness + if target.optimise { "rt::inline_steps!();\n" } else { "" };
    tree.insert(format!("src/{runtime_name}_harness.rs"), harness.into_bytes());
    tree.entry(trimming::ROOT.to_owned()).or_default().extend(format!("mod {runtime_name}_harness;\n").bytes());
    let folder = Scratch::new()?;
    let own_names = staging::write(folder.path(), &tree)?;
    let (linking, reach) = linking(rustc, runtime, &runtime_name, target)?;
    let flags = [student::flags(sources, target), linking, own_names].concat();
    let is_built = matches!(outside::compile(rustc, folder.path(), &flags, &reach, &tree)?, Ok(Compiled::Done))
        && matches!(rustc.finish(folder.path())?, Compiled::Done);
    Ok(is_built.then(|| Library::new(folder, sites)))
}

/// With `harness` as a crate of its own. The crate `callee` has been built in `folder`.
pub fn with_harness(
    rustc: &Rustc,
    runtime: &Runtime,
    folder: &Path,
    harness: &str,
    callee: &str,
    target: Target<'_>,
) -> Result<Compiled> {
    files::write_atomic(&folder.join(HARNESS_FILE), harness)?;
    let own = format!("{HARNESS_FILE} --edition=2021 --extern={callee}=lib{callee}.rlib -Ldependency=.");
    let (linking, reach) = linking(rustc, runtime, RUNTIME_CRATE, target)?;
    Ok(match rustc.run(folder, &[words(&own), target.flags(), linking].concat(), &reach)? {
        Compiled::Done => rustc.finish(folder)?,
        compiled => compiled,
    })
}

fn linking(rustc: &Rustc, runtime: &Runtime, runtime_name: &str, target: Target<'_>) -> Result<(Vec<String>, Reach)> {
    let (backend, linker) = (&rustc.toolchain.backend, rustc.toolchain.backend.linker());
    let own = vec![
        "--crate-type=cdylib".to_owned(),
        format!("--emit=link={LINKED_FILE}"),
        format!("--extern={runtime_name}={}", runtime.path().display()),
        format!("-Ldependency={}", runtime.folder().display()),
        format!("-Clinker={}", linker.program.display()),
    ];
    let reach = Reach {
        readable: [linker.files.clone(), vec![runtime.folder().to_owned()]].concat(),
        variables: linker.variables.clone(),
        for_host: false,
    };
    Ok(([own, backend.link_flags(&runtime.wrapped, target.limits)?].concat(), reach))
}
