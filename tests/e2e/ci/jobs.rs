//! Each kind of job, on the repository `student`. They give whether it succeeded, and its log.

use std::fs::File;
use std::process::Command;

use super::actions::Job;
use super::github::{action, run_workflow};
use super::world::{World, entries, yaml};
use crate::support::{reference, run};

pub type Ending = (bool, String);

/// Pushes a right answer, after `command` has written the job with `flags`.
pub fn prepare(world: &World, command: &[&str], flags: &[&str]) {
    world.desk.grader(&["init", "student", "--only=horner"]).exits(0);
    world.desk.write("student/src/horner.rs", reference("horner"));
    if !command.is_empty() {
        world.desk.grader(&[command, &["--only=horner"], flags].concat()).exits(0);
    }
    world.push("student");
}

pub fn ending(command: &mut Command) -> Ending {
    let outcome = run(command);
    (outcome.code == Some(0), outcome.stdout + &outcome.stderr)
}

pub fn github(world: &World) -> Ending {
    let job = run_workflow(world);
    (job.failure.is_none(), job.log)
}

pub fn the_action(world: &World, inputs: &[(&str, &str)]) -> Ending {
    let mut job = Job::new(world, &yaml("{}"));
    job.check_out();
    job.call(&action(), &[&[("only", "horner"), ("rust", &world.rust())], inputs].concat());
    (job.failure.is_none(), job.log)
}

pub fn gitlab(world: &World) -> Ending {
    let job = &yaml(&world.desk.read("student/.gitlab-ci.yml"))["grade"];
    let script: Vec<&str> = job["script"].as_vec().unwrap().iter().map(|line| line.as_str().unwrap()).collect();
    let mut shell = world.program("sh");
    shell.args(["-ec", &script.join("\n")]).current_dir(world.desk.path("student"));
    ending(shell.envs(entries(&job["variables"])).env("CI_PROJECT_DIR", world.desk.path("student")))
}

/// That of `bundle/`.
pub fn classroom50(world: &World) -> Ending {
    ending(world.program("python3").arg("../bundle/autograder.py").current_dir(world.desk.path("student")))
}

/// The set-up of `autograder.zip`, which grades the model solutions.
pub fn gradescope(world: &World) -> Ending {
    let mut zip = zip::ZipArchive::new(File::open(world.desk.path("autograder.zip")).unwrap()).unwrap();
    zip.extract(world.desk.path("root/source")).unwrap();
    ending(world.program("bash").arg("root/source/setup.sh").env("AUTOGRADER_ROOT", world.desk.path("root")))
}
