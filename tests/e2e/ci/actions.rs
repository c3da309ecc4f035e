//! Runs a job's steps as GitHub's runner does. It panics on anything that it does not know.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use yaml_rust2::Yaml;

use super::world::{World, copy_tree, entries};
use crate::support::{repo, run};

pub struct Job<'a> {
    world: &'a World,
    /// The value of each `${{ expression }}`.
    context: BTreeMap<String, String>,
    env: Vec<(String, String)>,
    pub log: String,
    /// The exit code of the step that failed.
    pub failure: Option<i32>,
}

impl<'a> Job<'a> {
    /// A job on a fresh machine. Only `cache/` outlives the job before.
    pub fn new(world: &'a World, env: &Yaml) -> Self {
        for folder in ["workspace", "temp", "artifact"] {
            let _ = fs::remove_dir_all(world.desk.path(folder));
            fs::create_dir(world.desk.path(folder)).unwrap();
        }
        world.desk.write("summary.md", "");
        let mut env = entries(env);
        let mut context: BTreeMap<_, _> =
            env.iter().map(|(name, value)| (format!("env.{name}"), value.clone())).collect();
        context.extend([("runner.temp".into(), world.absolute("temp")), ("runner.arch".into(), "X64".into())]);
        let paths = [
            ("RUNNER_TEMP", "temp"),
            ("GITHUB_WORKSPACE", "workspace"),
            ("GITHUB_STEP_SUMMARY", "summary.md"),
            ("GITHUB_OUTPUT", "output"),
        ];
        env.extend(paths.map(|(name, path)| (name.into(), world.absolute(path))));
        env.extend([
            ("RUNNER_ARCH".into(), "X64".into()),
            ("GITHUB_ACTION_PATH".into(), repo("").display().to_string()),
        ]);
        Self { world, context, env, log: String::new(), failure: None }
    }

    pub fn check_out(&self) {
        self.world.git(".", &["clone", "--quiet", "student.git", "workspace"]);
    }

    /// Runs a composite action.
    pub fn call(&mut self, action: &Yaml, with: &[(&str, &str)]) {
        assert!(with.iter().all(|(name, _)| !action["inputs"][*name].is_badvalue()));
        for (name, input) in action["inputs"].as_hash().unwrap() {
            let name = name.as_str().unwrap();
            let given = with.iter().find(|(key, _)| *key == name).map(|(_, value)| *value);
            self.context.insert(format!("inputs.{name}"), given.or(input["default"].as_str()).unwrap().into());
        }
        self.run(&action["runs"]["steps"]);
    }

    pub fn run(&mut self, steps: &Yaml) {
        for step in steps.as_vec().unwrap() {
            let wanted = match step["if"].as_str() {
                None => self.failure.is_none(),
                Some("${{ !cancelled() }}") => true,
                Some(condition) => {
                    let value = |term: &str| self.context.get(term.strip_suffix(" != 'true'").unwrap());
                    self.failure.is_none()
                        && condition.split(" && ").all(|term| value(term).is_none_or(|v| v != "true"))
                }
            };
            if wanted {
                let outputs = step["run"].as_str().map(|script| self.shell(step, script));
                for (name, value) in outputs.unwrap_or_else(|| self.action(step)) {
                    let id = step["id"].as_str().unwrap();
                    self.context.insert(format!("steps.{id}.outputs.{name}"), value);
                }
            }
        }
    }

    pub fn expand(&self, template: &Yaml) -> String {
        let mut parts = template.as_str().unwrap().split("${{");
        let first = parts.next().unwrap().to_owned();
        parts
            .map(|part| part.split_once("}}").unwrap())
            .fold(first, |out, (name, rest)| out + &self.context[name.trim()] + rest)
    }

    fn shell(&mut self, step: &Yaml, script: &str) -> Vec<(String, String)> {
        assert!(!script.contains("${{"), "a value pasted into a script could run as code");
        self.world.desk.write("output", "");
        let mut bash = self.world.program("bash");
        bash.args(["-eo", "pipefail", "-c", script])
            .current_dir(self.world.desk.path("workspace"))
            .envs(self.env.clone());
        bash.envs(entries(&step["env"]).into_iter().map(|(name, value)| (name, self.expand(&Yaml::String(value)))));
        let outcome = run(&mut bash);
        self.log += &(outcome.stdout + &outcome.stderr);
        self.failure = self.failure.or(Some(outcome.code.unwrap()).filter(|&code| code != 0));
        let output = self.world.desk.read("output");
        output
            .lines()
            .map(|line| line.split_once('=').unwrap())
            .map(|(name, value)| (name.into(), value.into()))
            .collect()
    }

    fn action(&self, step: &Yaml) -> Vec<(String, String)> {
        let with = |name: &str| self.expand(&step["with"][name]);
        let entry = || self.world.desk.path("cache").join(with("key"));
        match step["uses"].as_str().unwrap().split('@').next().unwrap() {
            "actions/checkout" => self.check_out(),
            "actions/cache/save" => copy_tree(Path::new(&with("path")), &entry()),
            // With no file to upload, it only warns.
            "actions/upload-artifact" if !Path::new(&with("path")).exists() => {}
            "actions/upload-artifact" => copy_tree(Path::new(&with("path")), &self.world.desk.path("artifact")),
            "actions/cache/restore" => {
                let hit = entry().exists();
                if hit {
                    copy_tree(&entry(), Path::new(&with("path")));
                }
                return vec![("cache-hit".into(), hit.to_string()), ("cache-primary-key".into(), with("key"))];
            }
            other => panic!("unknown action {other}"),
        }
        Vec::new()
    }
}
