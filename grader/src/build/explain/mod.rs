//! Putting a failed build into words.

mod common_mistakes;
mod find;
mod mismatch;
mod refusal;

pub use find::{find_function, find_method};
pub use mismatch::changed_ring;
pub use refusal::Refusal;

use super::diagnostics::CompileError;
use super::harness::ADAPTER_FILE;
use super::{Target, rustc, width};
use crate::error::Error;
use crate::evidence::{Details, Location};
use crate::submission::Sources;
use crate::sys::text::clip;

const MOST_DIAGNOSTICS: usize = 3;

pub fn missing_file(sources: &Sources, target: Target<'_>) -> Refusal {
    let file = target.file();
    if let Some((path, why)) = sources.skipped.iter().find(|(path, _)| path == "src" || *path == file) {
        return Refusal::failed(Details::saying(format!("{path} was not read: it {}", why.reason())));
    }
    Refusal::absent(match sources.files.keys().find(|path| path.eq_ignore_ascii_case(&file)) {
        Some(near) => format!("there is no {file}; rename {near}, as letter case matters"),
        None => format!("there is no {file}"),
    })
}

pub fn blew_up() -> Refusal {
    let summary = format!(
        "the compiler ran out of room: it gets {} s of processor time and {} MiB",
        rustc::CPU_SECONDS,
        rustc::MEMORY_MIB
    );
    let hint = "look for a macro, a constant or a type that expands without end, or for a huge array".to_owned();
    Refusal::failed(Details { hints: vec![hint], ..Details::saying(summary) })
}

pub fn read_outside(path: &str) -> Refusal {
    Refusal::failed(Details::saying(format!(
        "it reads {} while compiling, but only files in src/ may be used",
        clip(path, 200)
    )))
}

pub fn forbidden(sources: &Sources, target: Target<'_>, function: &str) -> Refusal {
    let name = function.rsplit("::").next().unwrap_or(function);
    let calls = |line: &str| {
        line.split("//")
            .next()
            .is_some_and(|code| [".", "::"].iter().any(|before| code.contains(&format!("{before}{name}"))))
    };
    let line = sources.text(&target.file()).and_then(|text| text.lines().position(calls));
    Refusal::failed(Details {
        location: line.map(|index| Location { file: target.file(), line: index as u32 + 1 }),
        hints: vec![format!("this exercise forbids {}: write that part yourself", target.forbid.join(", "))],
        ..Details::saying(format!("it uses `{function}`, which is forbidden here"))
    })
}

pub fn errors(sources: &Sources, target: Target<'_>, errors: Vec<CompileError>) -> Refusal {
    let (in_adapter, own): (Vec<_>, Vec<_>) = errors.into_iter().partition(|error| error.file() == Some(ADAPTER_FILE));
    let Some(first) = own.first() else { return mismatch::explain(sources, target, &in_adapter) };
    let mut hints: Vec<String> = Vec::new();
    let mistake = |error: &CompileError| {
        common_mistakes::hint(error, sources.text(error.file()?)?, target.signature.generic.as_ref())
    };
    for hint in own.iter().filter_map(|error| mistake(error).or_else(|| advice(sources, error))) {
        if !hints.contains(&hint) {
            hints.push(hint);
        }
    }
    hints.extend(sources.skipped.iter().take(3).map(|(path, why)| format!("{path} was not read: it {}", why.reason())));
    if own.len() > MOST_DIAGNOSTICS {
        hints.push(format!("{} more errors follow; `cargo check` shows them all", own.len() - MOST_DIAGNOSTICS));
    }
    let summary = match first.file().filter(|file| file.starts_with("src/") && *file != target.file()) {
        _ if first.code == "unsafe_code" => "it uses `unsafe`, which is forbidden".to_owned(),
        _ if first.code == "missing_unsafe_on_extern" => "it has an `extern` block, which is forbidden".to_owned(),
        Some(other) => format!("it needs {other}, which does not compile: {}", first.diagnostic.message),
        None => format!("it does not compile: {}", first.diagnostic.message),
    };
    let mut diagnostics: Vec<_> = own.into_iter().take(MOST_DIAGNOSTICS).map(|error| error.diagnostic).collect();
    for diagnostic in &mut diagnostics {
        diagnostic.location.take_if(|location| !sources.files.contains_key(&location.file));
    }
    Refusal::failed(Details {
        location: diagnostics[0].location.clone(),
        diagnostics,
        hints,
        ..Details::saying(summary)
    })
}

/// The course's error, and so never a student's zero.
pub fn in_spec_code(target: Target<'_>, error: &CompileError) -> Error {
    Error::input(
        format!(
            "the [supplied] code in the spec of `{}` does not compile:\n{}",
            target.module, error.diagnostic.rendered
        ),
        "mend the course, and prove it with `grader course check`",
    )
}

/// What cargo would have provided, and the grader does not.
fn advice(sources: &Sources, error: &CompileError) -> Option<String> {
    let message = &error.diagnostic.message;
    let is_unresolved = matches!(error.code.as_str(), "E0432" | "E0433" | "E0463");
    let names = |name: &&String| message.contains(&format!("`{name}`")) || message.contains(&format!("`{name}::"));
    if let Some(name) = sources.manifest.dependencies.iter().find(names).filter(|_| is_unresolved) {
        Some(format!("outside crates such as `{name}` are not available: only std is"))
    } else if error.code == width::CODE {
        Some(format!("{}, and that alone keeps this from compiling; {}", width::NARROW, width::REMEDY))
    } else if error.code == "unsafe_code" {
        Some("every exercise can be solved in safe Rust".to_owned())
    } else if message.contains("OUT_DIR")
        || (message.starts_with("environment variable") && sources.manifest.has_build_script)
    {
        Some("build.rs is never run: all the code must be in src/".to_owned())
    } else if message.starts_with("environment variable") {
        Some("the compiler runs with an empty environment".to_owned())
    } else if message.starts_with("couldn't read") {
        Some("the compiler can read only the files in src/".to_owned())
    } else if matches!(error.code.as_str(), "E0554" | "E0658") {
        Some("code is graded as stable Rust; toolchain files and cargo settings are ignored".to_owned())
    } else {
        sources.manifest.has_build_script.then(|| "build.rs is never run: all the code must be in src/".to_owned())
    }
}
