//! The crates to measure on, and the commands to measure.

use std::cell::Cell;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

pub const CORE: [&str; 6] = ["nb_occ", "power", "horner", "karatsuba", "karatsuba_poly", "strassen"];

#[derive(Clone, Copy)]
pub enum Solutions {
    Right,
    DownToOne,
    Naive,
}

impl Solutions {
    /// Of ten students, eight are right, one recurses down to size 1 and one is naive.
    pub fn of_student(index: usize) -> Self {
        match index % 10 {
            8 => Self::DownToOne,
            9 => Self::Naive,
            _ => Self::Right,
        }
    }

    /// Files of the corpus, in the order of [`CORE`].
    fn names(self) -> [&'static str; 6] {
        match self {
            Self::Right => [
                "two-loops",
                "recursive",
                "recursive-slices",
                "helpers-32",
                "unbalanced-chunks-32",
                "table-even-padding-33",
            ],
            Self::DownToOne => [
                "two-loops",
                "recursive",
                "recursive-slices",
                "operators-cutoff-1",
                "textbook-cutoff-1",
                "textbook-pow2-cutoff-1",
            ],
            Self::Naive => ["filter-count", "loop", "powers-afresh", "schoolbook", "schoolbook", "triple-loop"],
        }
    }
}

pub struct Lab {
    folder: tempfile::TempDir,
    edits: Cell<u32>,
}

impl Lab {
    pub fn new() -> Self {
        let lab = Self { folder: tempfile::tempdir().unwrap(), edits: Cell::new(0) };
        seconds(lab.grader(&["init", "template", "--tag", "core"]), 0);
        lab
    }

    pub fn path(&self, relative: &str) -> PathBuf {
        self.folder.path().join(relative)
    }

    pub fn empty_cache(&self) {
        let _ = fs::remove_dir_all(self.path("cache"));
    }

    /// Puts solutions to `exercises` into a crate, each with a line that no run has seen, and with
    /// the template's visible tests.
    pub fn write_crate(&self, name: &str, solutions: Solutions, exercises: &[&str]) {
        fs::create_dir_all(self.path(name).join("src")).unwrap();
        for file in
            ["Cargo.toml", "src/lib.rs", "src/ring.rs"].into_iter().filter(|file| !self.path(name).join(file).exists())
        {
            fs::copy(self.path("template").join(file), self.path(name).join(file)).unwrap();
        }
        for (id, solution) in CORE.into_iter().zip(solutions.names()).filter(|(id, _)| exercises.contains(id)) {
            let corpus = Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/corpus").join(id);
            let mut files = fs::read_dir(corpus).unwrap().map(|entry| entry.unwrap().path());
            let file = files.find(|path| path.to_string_lossy().contains(&format!("--{solution}."))).unwrap();
            let stub = fs::read_to_string(self.path(&format!("template/src/{id}.rs"))).unwrap();
            // One visible test of `power` would take a naive solution centuries.
            let tests = if matches!(solutions, Solutions::Naive) && id == "power" {
                ""
            } else {
                &stub[stub.find("#[cfg(test)]").unwrap()..]
            };
            let source = self.unseen(&file) + tests;
            fs::write(self.path(name).join(format!("src/{id}.rs")), source).unwrap();
        }
    }

    /// The text of a file, with a line that no run has seen.
    pub fn unseen(&self, file: &Path) -> String {
        let edit = self.edits.replace(self.edits.get() + 1);
        format!("{}\npub const EDIT: u32 = {edit};\n", fs::read_to_string(file).unwrap())
    }

    pub fn cargo_test_from_clean(&self) -> f64 {
        let _ = fs::remove_dir_all(self.path("crate/target"));
        seconds(self.cargo_test(), 0)
    }

    pub fn grader(&self, arguments: &[&str]) -> Command {
        let mut command = self.program(env!("CARGO_BIN_EXE_grader"), "");
        command.args(arguments).env("GRADER_CACHE_DIR", self.path("cache"));
        command
    }

    pub fn cargo_test(&self) -> Command {
        let mut command = self.program("cargo", "crate");
        command.arg("test");
        command
    }

    /// Without what `cargo bench` adds to the environment.
    fn program(&self, program: &str, folder: &str) -> Command {
        let mut command = Command::new(program);
        command.env_clear().current_dir(self.path(folder)).stdout(Stdio::null()).stderr(Stdio::null());
        command.envs(
            std::env::vars_os()
                .filter(|(name, _)| ["PATH", "HOME", "RUSTUP_HOME", "CARGO_HOME"].iter().any(|kept| name == kept)),
        );
        command
    }
}

/// The wall-clock time of a command, which must end with this exit code.
pub fn seconds(mut command: Command, exit: i32) -> f64 {
    let start = Instant::now();
    assert_eq!(command.status().unwrap().code(), Some(exit), "{command:?}");
    start.elapsed().as_secs_f64()
}
