//! The command line. Each command lives in its own module.

mod batch;
mod check;
mod gradescope;
mod init;
mod inner;
mod outputs;
mod selection;

use std::process::ExitCode;

use anstyle::AnsiColor;
use clap::{Parser, Subcommand};

use crate::error::{Error, Exit, Result};
use crate::sys::{interrupt, terminal, text};

#[derive(Parser)]
#[command(version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Init(init::Args),
    Check(check::Args),
    Batch(batch::BatchArgs),
    Merge(batch::MergeArgs),
    Gradescope(gradescope::Args),
}

/// Runs the `grader` command with this process's arguments.
pub fn main() -> ExitCode {
    if let Some(code) = inner::run() {
        return code;
    }
    let exit = run(Cli::parse().command).unwrap_or_else(|error| {
        complain(&error);
        error.exit()
    });
    exit.into()
}

fn complain(error: &Error) {
    let red = AnsiColor::Red.on_default().bold();
    terminal::note(&format!("{red}error:{red:#} {}", text::visible(&error.to_string())));
}

fn run(command: Command) -> Result<Exit> {
    interrupt::install().map_err(|cause| Error::bug(format!("cannot handle signals: {cause}")))?;
    match command {
        Command::Init(args) => init::run(&args),
        Command::Check(args) => check::run(&args),
        Command::Batch(args) => batch::batch(&args),
        Command::Merge(args) => batch::merge(&args),
        Command::Gradescope(args) => gradescope::run(&args),
    }
}
