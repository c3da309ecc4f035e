//! Putting a failed build into words.

mod common_mistakes;
mod structure;

pub use structure::find_method;

use super::diagnostics::CompileError;
use super::harness::{ADAPTER_FILE, RING_MODULE};
use super::{Target, harness, outline, rustc, width};
use crate::course::Verdict;
use crate::course::signature::{CourseType, Leeway, Signature, one_line};
use crate::error::Error;
use crate::evidence::{Details, Diff, Location};
use crate::submission::Sources;
use crate::sys::text::clip;

const MOST_DIAGNOSTICS: usize = 3;

/// Why there is nothing to run.
pub struct Refusal {
    pub verdict: Verdict,
    pub details: Box<Details>,
}

impl Refusal {
    /// For a teacher, about the course's own code.
    pub fn in_full(&self) -> String {
        let diff =
            self.details.diff.iter().map(|diff| format!("\n  expected {}\n  found    {}", diff.expected, diff.actual));
        let diagnostics = self.details.diagnostics.iter().map(|diagnostic| format!("\n{}", diagnostic.rendered));
        diff.chain(diagnostics).fold(self.details.summary.clone(), |text, more| text + &more)
    }

    fn failed(details: Details) -> Self {
        Self { verdict: Verdict::BuildFailed, details: Box::new(details) }
    }

    fn absent(summary: String) -> Self {
        Self { verdict: Verdict::NotAttempted, details: Box::new(Details::saying(summary)) }
    }
}

/// Where the target's function or type is defined, and its signature as written.
pub fn find_function(sources: &Sources, target: Target<'_>) -> Option<(Location, String)> {
    let keywords: &[&str] = if target.signature.structure.is_some() { &["struct", "enum", "type"] } else { &["fn"] };
    let is_it = |item: &outline::Item| keywords.contains(&item.keyword) && item.name == target.signature.name;
    let (location, text, item) = find_item(sources, target.module, is_it)?;
    Some((location, header_of(&text[item.header])))
}

fn header_of(written: &str) -> String {
    clip(&written.split_whitespace().collect::<Vec<_>>().join(" ").replace("( ", "(").replace(", )", ")"), 300)
}

/// An item of a module, with its place and the text of its file.
fn find_item<'a>(
    sources: &'a Sources,
    module: &str,
    is_it: impl Fn(&outline::Item) -> bool,
) -> Option<(Location, &'a str, outline::Item)> {
    [format!("src/{module}.rs"), format!("src/{module}/mod.rs")].into_iter().find_map(|file| {
        let text = sources.text(&file)?;
        let item = outline::items(text)?.into_iter().find(&is_it)?;
        let line = text[..item.header.start].matches('\n').count() as u32 + 1;
        Some((Location { file, line }, text, item))
    })
}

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
    let Some(first) = own.first() else { return mismatch(sources, target, &in_adapter) };
    let mut hints: Vec<String> = Vec::new();
    let stumble = |error: &CompileError| {
        common_mistakes::hint(error, sources.text(error.file()?)?, target.signature.generic.as_ref())
    };
    for hint in own.iter().filter_map(|error| stumble(error).or_else(|| advice(sources, error))) {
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

/// The student's code compiles, but the adapter cannot call it.
fn mismatch(sources: &Sources, target: Target<'_>, errors: &[CompileError]) -> Refusal {
    let (name, file) = (&target.signature.name, target.file());
    let Some(first) = errors.first() else { return Refusal::failed(Details::saying("it does not compile")) };
    if first.line() == 1 {
        return changed_ring();
    }
    let (found, types) = (find_function(sources, target), harness::kept_items(target.signature));
    let changed_type = |error: &CompileError| types.get((error.line() as usize).wrapping_sub(2));
    if target.signature.structure.is_some() && !errors.iter().any(|error| changed_type(error).is_some()) {
        return structure::mismatch(sources, target, errors.iter().min_by_key(|error| error.line()).unwrap_or(first));
    }
    let call = errors.iter().find(|error| changed_type(error).is_none() && target.signature.structure.is_none());
    if call.is_some_and(|error| error.code == "E0425" || (error.code == "E0433" && found.is_none())) {
        return Refusal::absent(format!("{file} has no function `{name}`"));
    }
    if let Some(definition) = errors.iter().find_map(changed_type) {
        return changed_definition(sources, definition);
    }
    let hint = match first.code.as_str() {
        "E0603" => "the function must be `pub`".to_owned(),
        "E0433" => format!("src/lib.rs must declare `pub mod {};` without a condition", target.module),
        _ if target.signature.leeway == Leeway::Exact => {
            "this exercise asks for exactly this signature: add no bound, and keep each slice a slice".to_owned()
        }
        "E0277" if target.signature.generic.is_some() => spare_bounds(target.signature),
        _ => "keep the template's signature; a helper function can take other parameters".to_owned(),
    };
    let summary = match &found {
        Some((_, text)) if *text == target.signature.to_string() => {
            format!("`{name}` cannot be called: {}", first.diagnostic.message)
        }
        _ => format!("the signature of `{name}` is not the one asked for"),
    };
    let actual = found.as_ref().map_or_else(
        || format!("(not found as a plain function: {})", first.diagnostic.message),
        |(_, text)| text.clone(),
    );
    Refusal::failed(Details {
        diff: Some(Diff { expected: target.signature.to_string(), actual, note: None })
            .filter(|diff| diff.expected != diff.actual),
        location: found.map(|(location, _)| location),
        hints: vec![hint],
        ..Details::saying(summary)
    })
}

/// The student's struct or enum is not the template's.
fn changed_definition(sources: &Sources, CourseType { name, module, source }: &CourseType) -> Refusal {
    let found = find_item(sources, module, |item| item.name == *name && item.keyword != "impl")
        .map(|(location, text, item)| (location, one_line(&text[item.header.start..item.range.end])));
    let actual = found.as_ref().map_or("(not there)", |(_, text)| text);
    Refusal::failed(Details {
        diff: Some(Diff { expected: clip(source, 600), actual: clip(actual, 600), note: None })
            .filter(|diff| diff.expected != diff.actual),
        location: found.map(|(location, _)| location),
        hints: vec![
            "restore it from the template: the grader relies on it. You may add derives and `impl` blocks".to_owned(),
        ],
        ..Details::saying(format!("`{name}` in src/{module}.rs is no longer as the course defines it"))
    })
}

fn spare_bounds(signature: &Signature) -> String {
    let names: Vec<&str> = signature.spare_bounds().into_iter().filter_map(|path| path.rsplit("::").next()).collect();
    format!("keep the template's signature; the only bounds that you may add are {}", names.join(", "))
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

pub fn changed_ring() -> Refusal {
    Refusal::failed(Details {
        hints: vec!["restore that file from the template".to_owned()],
        ..Details::saying(format!(
            "src/{RING_MODULE}.rs no longer has the template's traits, so the counted type does not fit"
        ))
    })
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
