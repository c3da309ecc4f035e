//! Where `check` writes its reports, and in which formats.

use std::path::{Path, PathBuf};

use clap::{ArgMatches, Command, FromArgMatches};

use super::format::Format;
use crate::ci::host;
use crate::error::{Error, Result};
use crate::report::{Report, render};
use crate::sys::paths::resolve;
use crate::sys::{files, terminal};

const PAIRS: &str = "put each --output right after its --format: `--format text --format junit --output report.xml`";

#[derive(clap::Args)]
struct Flags {
    /// The report's format [default: text]. Repeat it for several reports
    #[arg(long, value_name = "FORMAT")]
    format: Vec<Format>,
    /// Write the report of the --format before it to FILE [default: standard output]
    #[arg(long, value_name = "FILE")]
    output: Vec<PathBuf>,
}

/// The flags, each with its position on the command line, which pairs them.
pub struct Outputs {
    formats: Vec<(usize, Format)>,
    files: Vec<(usize, PathBuf)>,
}

/// One report to write. Without a file it goes to standard output.
#[derive(Debug, PartialEq)]
struct Target<'a> {
    format: Format,
    file: Option<&'a Path>,
}

impl Outputs {
    /// Refuses a bad combination before any time is spent grading.
    pub fn validate(&self) -> Result<()> {
        let targets = self.targets()?;
        if let [first, second, ..] = targets.iter().filter(|target| target.file.is_none()).collect::<Vec<_>>()[..] {
            let cause = format!("the {} and {} reports would both go to standard output", first.format, second.format);
            return Err(Error::input(cause, PAIRS));
        }
        let mut taken = Vec::new();
        for file in targets.iter().filter_map(|target| target.file) {
            refuse_precious(file)?;
            let real = resolve(file);
            if taken.contains(&real) {
                return Err(Error::in_file(file, "two reports would go to this file", "give each its own --output"));
            }
            taken.push(real);
        }
        Ok(())
    }

    /// Whether all that is asked for is the text report on standard output.
    pub fn is_text_only(&self) -> bool {
        self.targets().is_ok_and(|targets| targets == [Target { format: Format::Text, file: None }])
    }

    /// Whether a service reads one of the reports. Every CI job that any release generates asks for such a one.
    pub fn is_for_a_service(&self) -> bool {
        self.formats.iter().any(|(_, format)| match format {
            Format::Junit | Format::Github | Format::Gradescope | Format::Classroom50 => true,
            Format::Text | Format::Json | Format::Html | Format::Markdown => false,
        })
    }

    /// Writes every report asked for, even after one has failed. `root` is the crate that was graded.
    pub fn write(&self, report: &Report, root: &Path) -> Result<()> {
        let targets = self.targets()?;
        let mut results: Vec<_> = targets.iter().map(|target| target.write(report, root)).collect();
        if targets.iter().any(|target| target.format == Format::Github) {
            results.push(host::append_step_summary(&render::markdown::render(report)));
        }
        results.into_iter().collect()
    }

    fn targets(&self) -> Result<Vec<Target<'_>>> {
        let formats = if self.formats.is_empty() { &[(0, Format::default())] } else { &self.formats[..] };
        let mut files = vec![None; formats.len()];
        for (position, file) in &self.files {
            // With one format there is nothing to confuse, so the flags may come in either order.
            let owner = if formats.len() == 1 { Some(0) } else { formats.iter().rposition(|(at, _)| at < position) };
            let Some(owner) = owner.filter(|&owner| files[owner].is_none()) else {
                return Err(Error::input(format!("`--output {}` has no --format of its own", file.display()), PAIRS));
            };
            files[owner] = Some(file.as_path());
        }
        let is_file = |file: &&Path| !matches!(file.to_str(), Some("-" | "/dev/stdout"));
        Ok(formats
            .iter()
            .zip(files)
            .map(|(&(_, format), file)| Target { format, file: file.filter(is_file) })
            .collect())
    }
}

impl Target<'_> {
    fn write(&self, report: &Report, root: &Path) -> Result<()> {
        let content = self.format.render(report, root)?;
        match (self.file, self.format) {
            (None, Format::Text) => terminal::out(&content),
            (None, _) => terminal::out_raw(&content),
            (Some(file), Format::Text) => files::write_atomic(file, render::text::plain(&content)),
            (Some(file), _) => files::write_atomic(file, content),
        }
    }
}

/// A slip of tab completion must not cost a student their work.
fn refuse_precious(file: &Path) -> Result<()> {
    let next = "name a file for the report, such as `report.json`";
    let is_source = file.extension().is_some_and(|extension| extension == "rs" || extension == "toml");
    if file.is_dir() || file.as_os_str().as_encoded_bytes().ends_with(b"/") {
        Err(Error::in_file(file, "this is a folder", next))
    } else if is_source && file.exists() {
        Err(Error::in_file(file, "the report would replace this source file", next))
    } else {
        Ok(())
    }
}

impl FromArgMatches for Outputs {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let Flags { format, output } = Flags::from_arg_matches(matches)?;
        let positions = |id| matches.indices_of(id).into_iter().flatten();
        Ok(Self {
            formats: positions("format").zip(format).collect(),
            files: positions("output").zip(output).collect(),
        })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|outputs| *self = outputs)
    }
}

impl clap::Args for Outputs {
    fn augment_args(command: Command) -> Command {
        Flags::augment_args(command)
    }

    fn augment_args_for_update(command: Command) -> Command {
        Flags::augment_args_for_update(command)
    }
}

#[cfg(test)]
mod tests {
    use clap::Args;

    use super::*;

    fn parse(flags: &str) -> Outputs {
        let command = Outputs::augment_args(Command::new("check").no_binary_name(true));
        Outputs::from_arg_matches(&command.get_matches_from(flags.split_whitespace())).unwrap()
    }

    #[test]
    fn each_output_belongs_to_the_format_before_it() {
        let to = |format, file: Option<&'static str>| Target { format, file: file.map(Path::new) };
        for (flags, expected) in [
            ("--output a", vec![to(Format::Text, Some("a"))]),
            ("--output a --format json", vec![to(Format::Json, Some("a"))]),
            ("--format github --format json --output a", vec![to(Format::Github, None), to(Format::Json, Some("a"))]),
            ("--format html --output a --format text", vec![to(Format::Html, Some("a")), to(Format::Text, None)]),
        ] {
            assert_eq!(parse(flags).targets().unwrap(), expected, "{flags}");
        }
    }

    #[test]
    fn ambiguous_use_is_refused() {
        for (flags, cause) in [
            ("--format json --format junit", "both go to standard output"),
            ("--format json --output - --format junit", "both go to standard output"),
            ("--output a --output b", "`--output b` has no --format"),
            ("--format json --format junit --output a --output b", "`--output b` has no --format"),
            ("--output a --format json --output b --format junit", "`--output a` has no --format"),
            ("--format json --output a --format junit --output src/../a", "two reports"),
            ("--output src", "this is a folder"),
            ("--output src/lib.rs", "would replace this source file"),
        ] {
            let error = parse(flags).validate().unwrap_err().to_string();
            assert!(error.contains(cause), "{flags}: {error}");
        }
    }

    #[test]
    fn text_only_means_on_standard_output() {
        let flags = ["", "--format text", "--output a", "--format json"];
        assert_eq!(flags.map(|flags| parse(flags).is_text_only()), [true, true, false, false]);
    }
}
