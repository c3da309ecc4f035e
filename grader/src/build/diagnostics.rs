//! Reading the compiler's JSON messages.

use serde::Deserialize;

use crate::evidence::{Diagnostic, Location};
use crate::sys::names::with_slashes;
use crate::sys::text::clip;

const LONGEST_RENDERING: usize = 3000;

#[derive(Clone)]
pub struct CompileError {
    /// Such as `E0308` or `unsafe_code`.
    pub code: String,
    /// Its location is the outermost macro call, if the error lies in a macro.
    pub diagnostic: Diagnostic,
    /// The byte offset of that location in its file.
    pub offset: usize,
    pub pointed_at: PointedAt,
    /// Every file that it points into, in a note or through a macro too.
    pub quoted: Vec<String>,
}

/// The code that an error points at.
#[derive(Clone, Default)]
pub struct PointedAt {
    /// The words beside the carets, such as "expected `u8`, found `bool`".
    pub label: String,
    /// Its first line up to the carets, and from them on.
    pub before: String,
    pub rest: String,
}

impl CompileError {
    pub fn file(&self) -> Option<&str> {
        self.diagnostic.location.as_ref().map(|location| location.file.as_str())
    }

    /// 0 if it has no place.
    pub fn line(&self) -> u32 {
        self.diagnostic.location.as_ref().map_or(0, |location| location.line)
    }

    /// An error that points at no code is the machine's, but for the few that code can cause.
    pub fn is_the_machines_fault(&self) -> bool {
        let caused_by_code = [
            "limit",
            "overflow",
            "too big",
            "allocator",
            "unable to find library",
            "cannot find -l",
            "native static library",
            "undefined",
        ];
        self.diagnostic.location.is_none()
            && self.code.is_empty()
            && !caused_by_code.iter().any(|sign| self.diagnostic.rendered.replace("--no-undefined", "").contains(sign))
    }
}

#[derive(Deserialize)]
struct Message {
    message: String,
    level: String,
    code: Option<Code>,
    spans: Vec<Span>,
    children: Vec<Message>,
    rendered: Option<String>,
}

#[derive(Deserialize)]
struct Code {
    code: String,
}

#[derive(Deserialize)]
struct Span {
    file_name: String,
    byte_start: usize,
    line_start: u32,
    is_primary: bool,
    label: Option<String>,
    text: Vec<Line>,
    expansion: Option<Box<Expansion>>,
}

#[derive(Deserialize)]
struct Line {
    text: String,
    /// In characters, from 1.
    highlight_start: usize,
}

#[derive(Deserialize)]
struct Expansion {
    span: Span,
    def_site_span: Option<Span>,
}

impl Message {
    fn files(&self) -> Vec<String> {
        let (mut files, mut waiting): (Vec<_>, Vec<&Span>) = (Vec::new(), self.spans.iter().collect());
        while let Some(span) = waiting.pop() {
            files.push(span.file_name.clone());
            waiting.extend(span.expansion.iter().flat_map(|outer| outer.def_site_span.iter().chain([&outer.span])));
        }
        files.into_iter().chain(self.children.iter().flat_map(Self::files)).collect()
    }
}

/// The errors in a log, and its lines that are not messages.
pub fn parse(log: &str) -> (Vec<CompileError>, String) {
    let (mut errors, mut noise) = (Vec::new(), String::new());
    for line in log.lines() {
        match serde_json::from_str::<Message>(line) {
            Ok(message) => errors.extend(error(message)),
            // Macros that expand too deeply nest their spans past what serde_json will read.
            Err(_) if line.starts_with('{') => errors.extend(too_deep(line)),
            Err(_) => noise += &format!("{line}\n"),
        }
    }
    (errors, noise)
}

fn error(message: Message) -> Option<CompileError> {
    if message.level != "error" || (message.spans.is_empty() && message.message.starts_with("aborting due to")) {
        return None;
    }
    let quoted = message.files();
    let primary = message.spans.iter().find(|span| span.is_primary).or(message.spans.first());
    let span = std::iter::successors(primary, |span| span.expansion.as_ref().map(|outer| &outer.span)).last();
    let rendered = message.rendered.unwrap_or_else(|| message.message.clone());
    let files = message.spans.iter().chain(span).map(|span| &span.file_name);
    let rendered = files.fold(rendered, |text, file| text.replace(file, &with_slashes(file)));
    Some(CompileError {
        code: message.code.map(|code| code.code).unwrap_or_default(),
        quoted,
        offset: span.map_or(0, |span| span.byte_start),
        pointed_at: primary.and_then(pointed_at).unwrap_or_default(),
        diagnostic: Diagnostic {
            location: span.map(|span| Location { file: with_slashes(&span.file_name), line: span.line_start }),
            rendered: clip(rendered.trim_end(), LONGEST_RENDERING),
            message: clip(&message.message, 300),
        },
    })
}

fn pointed_at(span: &Span) -> Option<PointedAt> {
    let line = span.text.first()?;
    let (before, rest) = line.text.split_at(line.text.char_indices().nth(line.highlight_start.checked_sub(1)?)?.0);
    Some(PointedAt { label: span.label.clone().unwrap_or_default(), before: before.to_owned(), rest: rest.to_owned() })
}

/// Salvages the text of a message that is too deep or too long to parse whole.
fn too_deep(line: &str) -> Option<CompileError> {
    let field = |rest: &str| String::deserialize(&mut serde_json::Deserializer::from_str(rest)).ok();
    let message = field(line.split_once("\"message\":")?.1).unwrap_or_else(|| "an error too long to show".to_owned());
    let rendered = line.rsplit_once("\"rendered\":").and_then(|(_, rest)| field(rest));
    let code = Some(Code { code: "macro".to_owned() });
    let quoted = line.split("\"file_name\":").skip(1).filter_map(field).collect();
    let message =
        Message { message, level: "error".to_owned(), code, spans: Vec::new(), children: Vec::new(), rendered };
    Some(CompileError { quoted, ..error(message)? })
}
