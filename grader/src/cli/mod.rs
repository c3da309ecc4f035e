//! The command line. Each command lives in its own module.

mod batch;
mod browse;
mod check;
mod course;
mod doctor;
mod format;
mod gradescope;
mod hint;
mod init;
mod inner;
mod measured;
mod outputs;
mod profile;
mod progress;
mod selection;
mod stats;
mod watch;

use std::panic;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::error::{Error, Exit, Result};
use crate::sys::{interrupt, terminal};

const EXAMPLES: &str = "\
Examples:
  grader init exercises                     start from the template
  grader check exercises                    grade it once
  grader watch exercises                    grade it on every save
  grader batch download.zip --out graded    grade a class

Exit codes: 0 all passed; 1 some exercise did not pass; 2 bad call, spec or input file;
3 the grader or its toolchain failed.";

/// Grades algorithms exercises in Rust, on their answers and on their complexity
#[derive(Parser)]
#[command(name = "grader", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Init(init::Args),
    Check(check::Args),
    Watch(watch::Args),
    List(browse::ListArgs),
    Show(browse::ShowArgs),
    Hint(hint::Args),
    Profile(profile::Args),
    Stats(stats::Args),
    Batch(batch::BatchArgs),
    Merge(batch::MergeArgs),
    #[command(subcommand)]
    Course(course::Command),
    Gradescope(gradescope::Args),
    #[command(hide = true)]
    CheckUpload(gradescope::UploadArgs),
    /// Report on the engine and the toolchain, and on which protections are in force
    Doctor(selection::EngineFlag),
    /// Print a script that completes commands and flags in a shell
    #[command(after_help = "Example:\n  grader completions bash > ~/.local/share/bash-completion/completions/grader")]
    Completions {
        shell: clap_complete::Shell,
    },
}

/// Runs the `grader` command with this process's arguments.
///
/// It must be the whole of a program's `main`, since the grader starts its own executable again
/// to confine the compiler and the workers.
pub fn main() -> ExitCode {
    if let Some(code) = inner::run() {
        return code;
    }
    let outcome =
        panic::catch_unwind(|| run(Cli::parse().command)).unwrap_or_else(|_| Err(Error::bug("the grader panicked")));
    let exit = outcome.unwrap_or_else(|error| {
        terminal::complain(&error);
        error.exit()
    });
    exit.into()
}

fn run(command: Command) -> Result<Exit> {
    interrupt::install().map_err(|cause| Error::bug(format!("cannot handle signals: {cause}")))?;
    match command {
        Command::Init(args) => init::run(&args),
        Command::Check(args) => check::run(&args),
        Command::Watch(args) => watch::run(&args),
        Command::List(args) => browse::list(&args),
        Command::Show(args) => browse::show(&args),
        Command::Hint(args) => hint::run(&args),
        Command::Profile(args) => profile::run(&args),
        Command::Stats(args) => stats::run(&args),
        Command::Batch(args) => batch::batch(&args),
        Command::Merge(args) => batch::merge(&args),
        Command::Course(command) => course::run(&command),
        Command::Gradescope(args) => gradescope::run(&args),
        Command::CheckUpload(args) => gradescope::check_upload(&args),
        Command::Doctor(engine) => doctor::run(engine.get()?),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "grader", &mut script);
            terminal::out_raw(&String::from_utf8_lossy(&script)).map(|()| Exit::Success)
        }
    }
}
