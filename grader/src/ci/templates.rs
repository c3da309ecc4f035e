//! Fills in the files under `templates/`. They use `[[ value ]]` and `[% tag %]`, because GitHub and
//! the shell have their own uses for braces.

use minijinja::syntax::SyntaxConfig;
use minijinja::{AutoEscape, Environment, UndefinedBehavior, Value};

use crate::error::{Error, Result};

const FETCH_COURSE: &str = include_str!("templates/fetch-course.sh");

pub fn fill(template: &str, context: Value) -> Result<Vec<u8>> {
    let filled = environment().and_then(|environment| environment.render_str(template, context));
    filled.map(|text| script(&text)).map_err(|cause| Error::bug(format!("a CI template is broken: {cause:#}")))
}

/// A shell cannot read CRLF, which a checkout on Windows may give these files.
pub fn script(text: &str) -> Vec<u8> {
    text.replace("\r\n", "\n").into_bytes()
}

fn environment() -> Result<Environment<'static>, minijinja::Error> {
    let mut environment = Environment::new();
    environment.set_syntax(
        SyntaxConfig::builder()
            .variable_delimiters("[[", "]]")
            .block_delimiters("[%", "%]")
            .comment_delimiters("[#", "#]")
            .trim_blocks(true)
            .keep_trailing_newline(true)
            .build()?,
    );
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    environment.set_auto_escape_callback(|_| AutoEscape::None);
    environment.add_filter("shell", shell_word);
    environment.add_filter("words", |words: Vec<String>| {
        words.into_iter().map(|word| format!(" {}", shell_word(word))).collect::<String>()
    });
    // A JSON string is also a string of YAML and of Python.
    environment.add_filter("quoted", |text: String| serde_json::Value::from(text).to_string());
    environment.add_template("fetch-course.sh", FETCH_COURSE)?;
    Ok(environment)
}

/// `text` as one word of a shell command.
pub fn shell_word(text: String) -> String {
    if !text.is_empty() && text.chars().all(|c| c.is_ascii_alphanumeric() || "-_=,./:".contains(c)) {
        text
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}

#[cfg(test)]
mod tests {
    use std::process::Command;

    use super::*;

    #[test]
    fn the_shell_reads_a_word_back_unchanged() {
        for word in ["--only=a,b", "", "lab 1", "it's $HOME `id` \\ \"*\""] {
            let script = format!("printf '<%s>' {}", shell_word(word.into()));
            let output = Command::new("sh").args(["-c", &script]).output().unwrap();
            assert_eq!(String::from_utf8(output.stdout).unwrap(), format!("<{word}>"));
        }
    }
}
