//! The labelled solutions of the built-in course and the second one.

use std::fs;
use std::path::{Path, PathBuf};

use crate::lab::{Lab, seconds};

const COURSES: [(&str, &str); 2] =
    [("", "tests/corpus"), ("examples/data-structures", "examples/data-structures/samples")];

pub struct Sample {
    course: PathBuf,
    id: String,
    file: PathBuf,
}

impl Sample {
    pub fn all() -> Vec<Self> {
        let list = |folder: &Path| fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path());
        let (root, mut all) = (Path::new(env!("CARGO_MANIFEST_DIR")).join(".."), Vec::new());
        for (course, samples) in COURSES {
            for exercise in list(&root.join(samples)) {
                let id = exercise.file_name().unwrap().to_str().unwrap();
                all.extend(list(&exercise).map(|file| Self { course: root.join(course), id: id.to_owned(), file }));
            }
        }
        all
    }

    pub fn name(&self) -> String {
        format!("{}/{}", self.id, self.file.file_stem().unwrap().display())
    }

    /// The seconds that a check of it takes.
    pub fn check(&self, lab: &Lab) -> f64 {
        let (name, selection) = (self.name(), ["--course", self.course.to_str().unwrap(), "--only", &self.id]);
        let _ = fs::remove_dir_all(lab.path("sample"));
        seconds(lab.grader(&[&["init", "sample"], &selection[..]].concat()), 0);
        fs::write(lab.path(&format!("sample/src/{}.rs", self.id)), lab.unseen(&self.file)).unwrap();
        if let Some((_, edition)) = name.rsplit_once('.') {
            fs::write(lab.path("sample/Cargo.toml"), format!("package.edition = \"{edition}\"")).unwrap();
        }
        seconds(lab.grader(&[&["check", "sample"], &selection[..]].concat()), (!name.contains("/passed--")).into())
    }
}
