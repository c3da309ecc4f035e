//! The templates, parsed once, and the values that both pages share.

use std::io;
use std::sync::LazyLock;

use minijinja::syntax::SyntaxConfig;
use minijinja::{Environment, HtmlEscape, UndefinedBehavior, Value, context};

use crate::course::Verdict;

const SCRIPT: &str = include_str!("assets/sort.js");

/// Lets [`SCRIPT`] run, and no other. After an edit, the browser tests fail and show the new value.
const SCRIPT_HASH: &str = "sha256-I/fzt763gMhDK/Ofk8f0B9Dk75n5P/gJhbB5pEemMIo=";

#[derive(Clone, Copy)]
pub enum Page {
    Student,
    Class,
    Pair,
}

static TEMPLATES: LazyLock<Result<Environment<'static>, minijinja::Error>> = LazyLock::new(|| {
    let mut templates = Environment::new();
    templates.set_syntax(SyntaxConfig::builder().trim_blocks(true).lstrip_blocks(true).build()?);
    templates.set_undefined_behavior(UndefinedBehavior::Strict);
    templates.add_filter("prose", prose);
    templates.add_global("script", Value::from_safe_string(SCRIPT.to_owned()));
    templates.add_global("script_hash", Value::from_safe_string(SCRIPT_HASH.to_owned()));
    for (name, source) in [
        ("base.html", include_str!("assets/base.html")),
        ("base.css", include_str!("assets/base.css")),
        ("student.html", include_str!("assets/student.html")),
        ("student.css", include_str!("assets/student.css")),
        ("exercise.html", include_str!("assets/exercise.html")),
        ("evidence.html", include_str!("assets/evidence.html")),
        ("class.html", include_str!("assets/class.html")),
        ("pair.html", include_str!("assets/pair.html")),
        ("code.html", include_str!("assets/code.html")),
        ("code.css", include_str!("assets/code.css")),
        ("class.css", include_str!("assets/class.css")),
    ] {
        templates.add_template(name, source)?;
    }
    Ok(templates)
});

/// A failed write keeps its own error, so that a full disk is reported as one.
pub fn write(page: Page, values: Value, out: impl io::Write) -> io::Result<()> {
    let name = match page {
        Page::Student => "student.html",
        Page::Class => "class.html",
        Page::Pair => "pair.html",
    };
    let templates = TEMPLATES.as_ref().map_err(|error| io::Error::other(error.to_string()))?;
    let written = templates.get_template(name).and_then(|template| template.render_captured_to(values, out));
    written.map(drop).map_err(|error| {
        let mut causes = std::iter::successors(Some(&error as &dyn std::error::Error), |cause| cause.source());
        match causes.find_map(|cause| cause.downcast_ref::<io::Error>()) {
            Some(cause) => io::Error::new(cause.kind(), cause.to_string()),
            None => io::Error::other(error),
        }
    })
}

/// Escapes a message, and sets what it has between backticks as code. Unless they pair up, they stay as they are.
fn prose(text: &str) -> Value {
    let parts: Vec<&str> = text.split('`').collect();
    let paired = parts.len() % 2 == 1 && !text.contains("``");
    let part = |(index, part): (usize, &str)| match index % 2 {
        0 => HtmlEscape(part).to_string(),
        _ => format!("<code>{}</code>", HtmlEscape(part)),
    };
    Value::from_safe_string(if paired { parts.into_iter().enumerate().map(part).collect() } else { part((0, text)) })
}

/// A verdict as words and as a mark, so that its colour is never needed.
pub fn verdict(verdict: Verdict) -> Value {
    let (mark, tone) = match verdict {
        Verdict::Passed => ("✓", "pass"),
        Verdict::WrongAnswer => ("✗", "fail"),
        // The selector keeps the arrow from becoming an emoji.
        Verdict::WrongComplexity => ("↗\u{fe0e}", "slow"),
        Verdict::Crashed => ("!", "fail"),
        Verdict::LimitExceeded => ("∞", "fail"),
        Verdict::BuildFailed => ("B", "fail"),
        Verdict::NotAttempted => ("–", "todo"),
        Verdict::GraderError => ("?", "error"),
    };
    context! { mark, tone, words => verdict.to_string() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn paired_backticks_become_code_and_everything_is_escaped() {
        assert_eq!(prose("<a> `Vec<T>` &").to_string(), "&lt;a&gt; <code>Vec&lt;T&gt;</code> &amp;");
        assert_eq!(prose("a ` <b>").to_string(), "a ` &lt;b&gt;");
    }
}
