//! A teacher, a student and a CI machine, on one desk.
//!
//! Git, the shell, rustc and the grader are real. What needs the network (rustup, apt-get, curl and
//! `cargo install`) is a stand-in that logs its call.

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;
use yaml_rust2::{Yaml, YamlLoader};

use crate::support::{BINARY, Desk, exercise, reference, repo, run};

pub const GRADER_GIT: &str = "https://git.example/grader";
pub const GRADER_REV: &str = "0123456789abcdef0123456789abcdef01234567";
pub const PINNED: [&str; 4] = ["--grader-git", GRADER_GIT, "--grader-rev", GRADER_REV];

/// The selection that [`World::solve`] works on.
pub const ONLY: &str = "--only=horner,power";
/// What the teacher's course gives for `horner`, unlike the built-in one.
pub const TEACHERS_POINTS: u64 = 77;
/// Panics on its line 3, with text that a CI log would obey.
pub const CRASHING_POWER: &str = "use crate::ring::Ring;\npub fn power<T: Ring>(_x: T, _n: u64) -> T {\n    \
                                  panic!(\"<b>\\n::error::forged\")\n}\n";

const LOGS_ITS_CALL: &str = "#!/bin/sh\necho \"${0##*/} $*\" >>\"${0%/*}/calls\"\n";
const CARGO_INSTALL: &str = r#"while [ "$1" != --root ]; do shift; done
mkdir -p "$2/bin" && ln -sf "${0%/*}/built-grader" "$2/bin/grader"
"#;

pub struct World {
    pub desk: Desk,
}

impl World {
    pub fn new() -> Self {
        Self::with_rustc("rustc")
    }

    pub fn with_rustc(rustc: &str) -> Self {
        let world = Self { desk: Desk::new() };
        for name in ["rustup", "apt-get", "curl"] {
            world.stand_in(name, "");
        }
        world.stand_in("cargo", CARGO_INSTALL);
        world.desk.write("tools/calls", "");
        symlink(BINARY, world.desk.path("tools/built-grader")).unwrap();
        // The compiler itself: rustup's proxy would try to fetch the pinned release.
        let sysroot = run(world.desk.program(rustc).args(["--print", "sysroot"])).exits(0).stdout;
        symlink(Path::new(sysroot.trim()).join("bin/rustc"), world.desk.path("tools/rustc")).unwrap();
        world
    }

    /// Puts a program first on the machine's `PATH`. It logs its call, then runs `script`.
    pub fn stand_in(&self, name: &str, script: &str) {
        let path = format!("tools/{name}");
        self.desk.write(&path, format!("{LOGS_ITS_CALL}{script}"));
        fs::set_permissions(self.desk.path(&path), fs::Permissions::from_mode(0o755)).unwrap();
    }

    /// The release of the machine's compiler.
    pub fn rust(&self) -> String {
        run(self.program("rustc").arg("--version")).exits(0).stdout.split(' ').nth(1).unwrap().to_owned()
    }

    /// Publishes a grader as a file for the real curl to fetch. Returns its address and checksum.
    pub fn publish_grader(&self) -> (String, String) {
        self.stand_in("curl", r#"case "$*" in *file://*) PATH=${PATH#*:} exec curl "$@" ;; esac"#);
        self.desk.write("release/grader", format!("#!/bin/sh\nexec '{BINARY}' \"$@\"\n"));
        let listing = run(self.program("sha256sum").arg("release/grader")).exits(0).stdout;
        (format!("file://{}", self.absolute("release/grader")), listing[..64].to_owned())
    }

    /// The calls to a stand-in so far.
    pub fn calls(&self, name: &str) -> Vec<String> {
        self.desk.read("tools/calls").lines().filter(|line| line.starts_with(name)).map(String::from).collect()
    }

    /// A program on the CI machine.
    pub fn program(&self, program: &str) -> Command {
        let mut command = self.desk.program(program);
        let path = format!("{}:{}", self.absolute("tools"), std::env::var("PATH").unwrap());
        command.env("PATH", path).env("GIT_CONFIG_GLOBAL", "/dev/null");
        command
    }

    pub fn absolute(&self, relative: &str) -> String {
        self.desk.path(relative).to_str().unwrap().to_owned()
    }

    pub fn json(&self, relative: &str) -> Value {
        serde_json::from_str(&self.desk.read(relative)).unwrap()
    }

    pub fn git(&self, folder: &str, args: &[&str]) -> String {
        let identity = ["-c", "user.name=Test", "-c", "user.email=test@school.example", "-C", folder];
        run(self.program("git").args(identity).args(args)).exits(0).stdout.trim().to_owned()
    }

    /// Commits everything in `folder`, pushes it to `folder.git`, and returns the commit.
    pub fn push(&self, folder: &str) -> String {
        let bare = self.absolute(&format!("{folder}.git"));
        self.git(".", &["init", "--quiet", "--bare", "--initial-branch=main", &bare]);
        self.git(folder, &["init", "--quiet"]);
        self.git(folder, &["add", "--all"]);
        self.git(folder, &["commit", "--quiet", "--message=Work"]);
        self.git(folder, &["push", "--quiet", &bare, "HEAD:refs/heads/main"]);
        self.git(folder, &["rev-parse", "HEAD"])
    }

    /// Writes a course of the teacher's own to `teacher/course`.
    pub fn write_course(&self) {
        for folder in ["exercises", "reference/src", "student-template"] {
            copy_tree(&repo(folder), &self.desk.path(&format!("teacher/course/{folder}")));
        }
        self.set_points(TEACHERS_POINTS);
    }

    /// Writes a handout of the teacher's course, cut down to the exercises of [`ONLY`], to `handout`.
    pub fn write_handout(&self) {
        self.write_course();
        self.desk.grader(&["course", "handout", "teacher/course", "--out=handout", ONLY]).exits(0);
    }

    fn set_points(&self, points: u64) {
        let path = "teacher/course/exercises/horner.toml";
        let mut spec: toml::Table = self.desk.read(path).parse().unwrap();
        spec.insert("points".into(), toml::Value::Integer(points as i64));
        self.desk.write(path, spec.to_string());
    }

    /// Publishes the teacher's course, then moves its branch on. Returns its address and first commit.
    pub fn publish_course(&self) -> (String, String) {
        self.write_course();
        let pinned = self.push("teacher");
        self.set_points(1);
        self.push("teacher");
        (format!("file://{}", self.absolute("teacher.git")), pinned)
    }

    /// Runs `init --ci` with the published course on the repository `student`, solves, and pushes.
    pub fn push_assignment(&self, service: &str, crate_dir: &str) {
        let (url, commit) = self.publish_course();
        let course = ["--course=teacher/course", "--course-git", &url, "--course-rev", &commit, "--course-dir=course"];
        let init = ["init", "student", "--ci", service, ONLY, "--seed=5", "--crate-dir", crate_dir];
        self.desk.grader(&[&init[..], &PINNED, &course].concat()).exits(0);
        self.solve(&format!("student/{crate_dir}"));
        // A course in the student's own repository, where every answer is right, must count for nothing.
        copy_tree(&self.desk.path("teacher/course"), &self.desk.path("student/course"));
        self.desk.write("student/course/reference/src/power.rs", CRASHING_POWER);
        self.push("student");
    }

    /// Leaves `horner` right and `power` crashing.
    pub fn solve(&self, folder: &str) {
        self.desk.write(&format!("{folder}/src/horner.rs"), reference("horner"));
        self.desk.write(&format!("{folder}/src/power.rs"), CRASHING_POWER);
    }
}

/// Asserts that a JSON report is that of [`World::solve`], under the pinned commit of the teacher's course.
#[track_caller]
pub fn assert_graded_as_pinned(report: &Value) {
    assert_eq!(report["exercises"].as_array().unwrap().len(), 2);
    assert_eq!(exercise(report, "power")["verdict"], "crashed");
    assert_eq!(report["score"], TEACHERS_POINTS);
    assert_eq!(report["seed"], 5);
}

pub fn yaml(text: &str) -> Yaml {
    YamlLoader::load_from_str(text).unwrap().remove(0)
}

/// The entries of a YAML map of strings; none if it is absent.
pub fn entries(map: &Yaml) -> Vec<(String, String)> {
    let text = |value: &Yaml| value.as_str().unwrap().to_owned();
    map.as_hash().into_iter().flatten().map(|(key, value)| (text(key), text(value))).collect()
}

/// The files under `folder`, by relative path.
pub fn files_under(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = PathBuf::from(entry.file_name());
        if !entry.path().is_dir() {
            files.push(name);
        } else if name != Path::new("target") {
            files.extend(files_under(&entry.path()).into_iter().map(|file| name.join(file)));
        }
    }
    files.sort();
    files
}

pub fn copy_tree(from: &Path, to: &Path) {
    for file in files_under(from) {
        fs::create_dir_all(to.join(&file).parent().unwrap()).unwrap();
        fs::copy(from.join(&file), to.join(&file)).unwrap();
    }
}
