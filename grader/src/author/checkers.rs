//! What a handout ships of the reference crate: the checkers, and nothing of a model solution.

use crate::build::{self, Plan, Target};
use crate::course::signature::random_source;
use crate::course::spec::Helper;
use crate::course::{Course, Exercise};
use crate::error::Result;
use crate::submission::Sources;
use crate::sys::files::Tree;
use crate::sys::text;

pub struct Checkers {
    reference: Tree,
    template: Tree,
    /// The exercises whose solutions must not leak.
    ids: Vec<String>,
}

impl Checkers {
    pub fn of(course: &Course) -> Self {
        Self {
            reference: course.reference.clone(),
            template: course.template.clone(),
            ids: course.ids().map(String::from).collect(),
        }
    }

    /// The files of the reference crate that an exercise's checkers need.
    pub fn files(&self, exercise: &Exercise) -> Result<Tree> {
        let each: Vec<Tree> = exercise.checkers().map(|it| self.files_of_one(exercise, it)).collect::<Result<_>>()?;
        Ok(each.into_iter().flatten().collect())
    }

    fn files_of_one(&self, exercise: &Exercise, checker: &Helper) -> Result<Tree> {
        let sources = Sources::from_tree(self.reference.clone());
        let stubs = self.type_stubs(exercise);
        let shipped = Sources::from_tree(self.reference.clone().into_iter().chain(stubs.clone()).collect());
        let files_of = |sources, target, by_imports| {
            Plan::new(sources, &self.template, target).map(|plan| plan.files(by_imports)).unwrap_or_default()
        };
        let mut files = files_of(&shipped, Target::helper(checker), false);
        for solution in
            self.ids.iter().map(|module| files_of(&sources, Target { module, ..Target::helper(checker) }, true))
        {
            if let Some(shared) = files
                .keys()
                .filter(|path| !stubs.contains_key(*path))
                .find(|path| solution.contains_key(*path) && !self.is_public(&sources, path))
            {
                return Err(checker.place.error_then(
                format!("a handout ships its checkers, but this one needs {shared}, which is part of a model solution or is re-exported by lib.rs"),
                "move the checker to a module of its own that calls no solution: it is given the expected answer",
            ));
            }
        }
        files.insert(
            "Cargo.toml".to_owned(),
            format!("package.edition = \"{}\"\n", sources.manifest.edition.year()).into_bytes(),
        );
        Ok(files)
    }

    /// The stubs that define an exercise's types, to stand in for the model solutions that do too. Their
    /// functions are renamed, so that a checker that calls one is refused now and not on a student's machine.
    fn type_stubs(&self, exercise: &Exercise) -> Tree {
        let modules = exercise.signature.course_types().into_iter().map(|ty| ty.module);
        let stub = |module: String| {
            let file = format!("src/{module}.rs");
            let source = text::decode_lines(self.template.get(&file)?);
            let rename =
                |source: String, next| source.replace(&format!("fn {module}{next}"), &format!("fn withheld{next}"));
            Some((file, ["(", "<"].into_iter().fold(source, rename).into_bytes()))
        };
        modules.filter(|module| self.ids.contains(module)).filter_map(stub).collect()
    }

    /// Whether students have the very same file already.
    fn is_public(&self, reference: &Sources, path: &str) -> bool {
        path == build::ring_file()
            || random_source(&self.template).is_some_and(|(random, _)| random == path)
            || self.template.get(path).is_some_and(|theirs| reference.files.get(path) == Some(theirs))
    }
}
