//! Standard output and error. Colour is dropped off a terminal and under `NO_COLOR`.

use std::io::{self, ErrorKind, IsTerminal, Write};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use anstyle::AnsiColor;

use super::{os, text};
use crate::error::{Error, Result};

const CLEAR: &str = "\x1b[H\x1b[2J";

static READER_HAS_GONE: AtomicBool = AtomicBool::new(false);

/// Writes to standard output. A reader that has gone away is not an error.
pub fn out(text: &str) -> Result<()> {
    write_out(anstream::stdout().lock(), text)
}

/// Like [`out`], for machine-readable text, which must not pass through the colour filter.
pub fn out_raw(text: &str) -> Result<()> {
    write_out(io::stdout().lock(), text)
}

fn write_out(mut stream: impl Write, text: &str) -> Result<()> {
    match stream.write_all(text.as_bytes()).and_then(|()| stream.flush()) {
        Err(cause) if cause.kind() == ErrorKind::BrokenPipe => READER_HAS_GONE.store(true, Ordering::Relaxed),
        written => written.map_err(|cause| Error::writing(Path::new("standard output"), cause))?,
    }
    Ok(())
}

/// Clears the screen, or leaves an empty line where escape codes would show as they are.
pub fn new_screen() -> Result<()> {
    let is_dumb = std::env::var_os("TERM").is_some_and(|name| name == "dumb");
    out_raw(if io::stdout().is_terminal() && !is_dumb && os::enable_escape_codes() { CLEAR } else { "\n" })
}

/// Whether standard output is a pipe or a terminal whose other end has gone.
pub fn is_closed() -> bool {
    READER_HAS_GONE.load(Ordering::Relaxed) || os::is_stdout_closed()
}

/// Writes one line to standard error.
pub fn note(line: &str) {
    let _ = writeln!(anstream::stderr().lock(), "{line}");
}

/// Writes an error to standard error.
pub fn complain(error: &Error) {
    let red = AnsiColor::Red.on_default().bold();
    note(&format!("{red}error:{red:#} {}", text::visible(&error.to_string())));
}
