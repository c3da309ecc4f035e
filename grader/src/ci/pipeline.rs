//! What grades each push: a GitHub workflow, a GitLab pipeline or a Classroom 50 autograder.

use minijinja::context;

use super::job::Job;
use super::origin::Origin;
use super::settings::{Pin, Subfolder};
use super::{COURSE_FOLDER, bundled_course, templates};
use crate::course::Course;
use crate::error::Result;
use crate::sys::files::Tree;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Service {
    /// .github/workflows/grader.yml, in the student's repository
    Github,
    /// .gitlab-ci.yml, in the student's repository
    Gitlab,
    /// autograder.py, for the teacher's classroom50 repository; no template is written
    Classroom50,
}

impl Service {
    /// The file that the service reads.
    pub fn entry(self) -> &'static str {
        match self {
            Self::Github => ".github/workflows/grader.yml",
            Self::Gitlab => ".gitlab-ci.yml",
            Self::Classroom50 => "autograder.py",
        }
    }

    fn template(self) -> &'static str {
        match self {
            Self::Github => include_str!("templates/github.yml.jinja"),
            Self::Gitlab => include_str!("templates/gitlab.yml.jinja"),
            Self::Classroom50 => include_str!("templates/autograder.py.jinja"),
        }
    }
}

/// Where a job takes its course from. It is never the student's repository.
pub enum CourseSource<'a> {
    BuiltIn,
    Git(Pin, Subfolder),
    /// Beside the entry file, for a service that keeps that file out of the student's reach.
    Bundled(&'a Course),
}

pub struct Pipeline<'a> {
    pub service: Service,
    pub job: Job,
    pub grader: Origin,
    pub course: CourseSource<'a>,
    pub crate_dir: Subfolder,
}

impl Pipeline<'_> {
    pub fn files(&self) -> Result<Tree> {
        let (fetched, mut files) = match &self.course {
            CourseSource::BuiltIn => (None, Tree::new()),
            CourseSource::Git(Pin { url, commit }, folder) => (
                Some(context! { git => url.0.clone(), rev => commit.0.clone(), dir => folder.to_string() }),
                Tree::new(),
            ),
            CourseSource::Bundled(course) => (None, bundled_course(course)),
        };
        let context = context! {
            job => self.job.context(),
            grader => self.grader.context(),
            course => fetched,
            bundle => matches!(self.course, CourseSource::Bundled(_)).then_some(COURSE_FOLDER),
            crate_dir => self.crate_dir.to_string(),
        };
        files.insert(self.service.entry().to_owned(), templates::fill(self.service.template(), context)?);
        Ok(files)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ci::job::check_flags;
    use crate::course::Seed;
    use crate::engine::Engine;

    fn entry(service: Service, course: CourseSource) -> String {
        let flags = check_flags(&["first".into(), "second".into()], &["week 1".into()], Some(Seed(7)));
        let job = Job { rust: "1.95.0".parse().unwrap(), engine: Engine::Native, flags };
        let pipeline =
            Pipeline { service, job, grader: Origin::Git(pin("grader")), course, crate_dir: "lab 1".parse().unwrap() };
        String::from_utf8(pipeline.files().unwrap().remove(service.entry()).unwrap()).unwrap()
    }

    fn pin(name: &str) -> Pin {
        Pin { url: format!("https://git.example/{name}").parse().unwrap(), commit: "1".repeat(40).parse().unwrap() }
    }

    #[test]
    fn github() {
        insta::assert_snapshot!(entry(Service::Github, CourseSource::Git(pin("course"), "handout".parse().unwrap())));
    }

    #[test]
    fn gitlab() {
        insta::assert_snapshot!(entry(Service::Gitlab, CourseSource::Git(pin("course"), Subfolder::default())));
    }
}
