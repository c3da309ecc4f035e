//! Drives the binary as a user would, in a folder of the test's own.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_grader");

/// A path in the repository.
pub fn repo(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap().join(path)
}

/// The model solution of an exercise.
pub fn reference(id: &str) -> String {
    fs::read_to_string(repo(&format!("reference/src/{id}.rs"))).unwrap()
}

/// A file of the corpus, by its exercise and its name without `.rs`.
pub fn sample(id: &str, name: &str) -> String {
    fs::read_to_string(repo(&format!("tests/corpus/{id}/{name}.rs"))).unwrap()
}

/// Whether `GRADER_ENGINE=wasm` has sent every test that names no engine to that one.
pub fn is_on_wasm() -> bool {
    std::env::var("GRADER_ENGINE").is_ok_and(|engine| engine == "wasm")
}

/// Waits for something that another process does. The limit only ends a test that would hang.
#[track_caller]
pub fn eventually(what: &str, mut has_happened: impl FnMut() -> bool) {
    for _ in 0..12_000 {
        if has_happened() {
            return;
        }
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    panic!("never happened: {what}");
}

/// A working folder, with a temporary folder of its own beside it.
pub struct Desk {
    root: TempDir,
}

impl Desk {
    pub fn new() -> Self {
        let root = tempfile::tempdir().unwrap();
        for folder in ["work", "tmp"] {
            fs::create_dir(root.path().join(folder)).unwrap();
        }
        Self { root }
    }

    pub fn path(&self, relative: &str) -> PathBuf {
        self.root.path().join("work").join(relative)
    }

    /// What the grader gets as `TMPDIR`.
    pub fn temp(&self) -> PathBuf {
        self.root.path().join("tmp")
    }

    pub fn write(&self, relative: &str, content: impl AsRef<[u8]>) -> &Self {
        let path = self.path(relative);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
        self
    }

    pub fn read(&self, relative: &str) -> String {
        fs::read_to_string(self.path(relative)).unwrap_or_else(|e| panic!("{relative}: {e}"))
    }

    /// Any program, run here with a scrubbed environment. Tests share one cache, so that the
    /// runtime and the reference's answers are made once.
    pub fn program(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        command.env_clear().current_dir(self.path("")).stdin(Stdio::null());
        for name in ["PATH", "HOME", "RUSTUP_HOME", "CARGO_HOME"] {
            command.envs(std::env::var_os(name).map(|value| (name, value)));
        }
        command
            .env("TMPDIR", self.temp())
            .env("GRADER_CACHE_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
        if is_on_wasm() {
            command
                .env("GRADER_ENGINE", "wasm")
                .envs(std::env::var_os("WASM_RUSTC").map(|path| ("GRADER_RUSTC", path)));
        }
        command
    }

    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = self.program(BINARY);
        command.args(args);
        command
    }

    pub fn grader(&self, args: &[&str]) -> Outcome {
        run(&mut self.command(args))
    }

    /// Both engines get the same compiler, so that they are all that differs.
    pub fn command_on(&self, engine: &str, args: &[&str]) -> Command {
        let mut command = self.command(args);
        command.args(["--engine", engine]).envs(std::env::var_os("WASM_RUSTC").map(|path| ("GRADER_RUSTC", path)));
        command
    }

    pub fn on(&self, engine: &str, args: &[&str]) -> Outcome {
        run(&mut self.command_on(engine, args))
    }

    /// A desk whose folder is a crate of these exercises, given as for `--only`.
    pub fn with_template(only: &str) -> Self {
        let desk = Self::new();
        desk.grader(&["init", ".", "--only", only]).exits(0);
        desk
    }

    /// The JSON report on the crate in this folder.
    pub fn check(&self, only: &str) -> Value {
        self.grader(&["check", "--only", only, "--format", "json"]).json()
    }
}

pub fn run(command: &mut Command) -> Outcome {
    let output = command.output().unwrap_or_else(|e| panic!("cannot run {command:?}: {e}"));
    Outcome {
        code: output.status.code(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
    }
}

#[derive(Debug)]
pub struct Outcome {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "\n{}\n{}", self.stdout, self.stderr);
        self
    }

    /// Asserts that standard output or error holds `text`.
    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(
            self.stdout.contains(text) || self.stderr.contains(text),
            "no {text:?} in\n{}\n{}",
            self.stdout,
            self.stderr
        );
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|e| panic!("{e} in\n{}\n{}", self.stdout, self.stderr))
    }
}

/// One exercise of a JSON report, or of a submission in results.json.
#[track_caller]
pub fn exercise<'a>(report: &'a Value, id: &str) -> &'a Value {
    let found = report["exercises"].as_array().and_then(|all| all.iter().find(|e| e["id"] == id));
    found.unwrap_or_else(|| panic!("no {id} in {report:#}"))
}

/// Asserts an exercise's verdict, and that `words` stand somewhere in its report.
#[track_caller]
pub fn assert_verdict(report: &Value, id: &str, verdict: &str, words: &str) {
    let found = exercise(report, id);
    assert!(
        found["verdict"] == verdict && found.to_string().contains(words),
        "not {verdict} with {words:?}: {found:#}"
    );
}
