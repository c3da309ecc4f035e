//! Standard output and error. Colour is dropped off a terminal and under `NO_COLOR`.

use std::io::{self, ErrorKind, Write};
use std::path::Path;

use rustix::event::{PollFd, PollFlags, Timespec, poll};

use crate::error::{Error, Result};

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
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => Err(Error::writing(Path::new("standard output"), cause)),
        _ => Ok(()),
    }
}

/// Whether standard output is a pipe or a terminal whose other end has gone.
pub fn is_closed() -> bool {
    let stdout = io::stdout();
    let mut watched = [PollFd::new(&stdout, PollFlags::empty())];
    poll(&mut watched, Some(&Timespec::default())).is_ok() && !watched[0].revents().is_empty()
}

/// Writes one line to standard error.
pub fn note(line: &str) {
    let _ = writeln!(anstream::stderr().lock(), "{line}");
}
