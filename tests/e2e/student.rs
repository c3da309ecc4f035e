//! The commands around `check` that a student uses.

use std::fs::{self, File};
use std::os::unix::fs::symlink;
use std::process::{Child, Stdio};

use crate::support::{Desk, eventually, reference, run, sample};

#[test]
fn list_and_show_describe_the_course() {
    let desk = Desk::new();
    insta::assert_snapshot!(
        desk.grader(&["list", "--tag", "core"]).exits(0).stdout
            + "\n"
            + &desk.grader(&["show", "power"]).exits(0).stdout
    );
    for command in ["show", "hint", "stats"] {
        desk.grader(&[command, "strasen"]).exits(2).says("did you mean `strassen`?");
    }
}

#[test]
fn hint_gives_one_more_each_time() {
    let desk = Desk::with_template("power");
    let hint = || run(desk.command(&["hint", "power"]).env("XDG_STATE_HOME", desk.path("../state"))).exits(0).stdout;
    let counts: Vec<usize> = (0..4).map(|_| hint().matches("Hint ").count()).collect();
    assert_eq!(counts, [1, 2, 3, 3]);
}

#[test]
fn stats_gives_a_table_and_a_plot() {
    let desk = Desk::with_template("horner");
    desk.grader(&["stats", "horner"]).exits(1).says("cannot be measured yet");
    desk.write("src/horner.rs", sample("horner", "wrong_complexity--powers-afresh"));
    let table = desk.grader(&["stats", "horner", "--svg", "plot.svg"]).exits(0).stdout;
    let rows: Vec<Vec<&str>> = table.lines().map(|line| line.split('\t').collect()).collect();
    assert_eq!(rows[0][..3], ["n", "multiplications", "reference_multiplications"]);
    assert!(rows.len() > 5);
    for row in &rows[1..] {
        let numbers: Vec<u64> = row.iter().map(|cell| cell.parse().unwrap()).collect();
        let (n, yours, reference) = (numbers[0], numbers[1], numbers[2]);
        assert!(
            numbers.len() == rows[0].len() && yours >= n * (n - 1) / 2 && (n - 1..=n).contains(&reference),
            "{row:?}"
        );
    }
    assert!(roxmltree::Document::parse(&desk.read("plot.svg")).unwrap().root_element().has_tag_name("svg"));
    desk.grader(&["stats", "horner", "--family", "9"]).exits(2).says("2 (on odd lengths)");
}

struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

#[test]
fn watch_follows_renames_and_saves_made_during_a_run() {
    let desk = Desk::with_template("horner,power");
    let screen = File::create(desk.path("../screen")).unwrap();
    let _watch = Running(desk.command(&["watch", "--only", "horner,power"]).stdout(screen).spawn().unwrap());
    let last_screen_has = |words: &[&str]| {
        eventually(&words.join(" "), || {
            let all = desk.read("../screen");
            all.rsplit("\n[")
                .next()
                .is_some_and(|last| last.contains("Watching") && words.iter().all(|word| last.contains(word)))
        });
    };
    last_screen_has(&["0 of 2 passed", "Next: power"]);

    desk.write("src/.horner.rs.tmp", sample("horner", "wrong_complexity--running-power"));
    fs::rename(desk.path("src/.horner.rs.tmp"), desk.path("src/horner.rs")).unwrap();
    last_screen_has(&["regraded: horner\n", "over the budget"]);

    let idle = fs::read_dir(desk.temp()).unwrap().count();
    let sleeper = "pub fn power<T>(x: T, _: u64) -> T { std::thread::sleep(std::time::Duration::from_secs(99)); x }";
    desk.write("src/power.rs", sleeper);
    eventually("the run starts", || fs::read_dir(desk.temp()).unwrap().count() > idle);
    desk.write("src/power.rs", reference("power"));
    last_screen_has(&["1 of 2 passed", "regraded: power\n"]);
}

#[test]
fn a_missing_compiler_or_linker_says_what_to_install() {
    let desk = Desk::with_template("horner");
    fs::create_dir(desk.path("bin")).unwrap();
    let check = || run(desk.command(&["check"]).env("PATH", desk.path("bin"))).exits(3);
    check().says("no `rustc`").says("rustup");
    let sysroot = run(desk.program("rustc").args(["--print", "sysroot"])).stdout;
    symlink(format!("{}/bin/rustc", sysroot.trim()), desk.path("bin/rustc")).unwrap();
    check().says("no linker").says("build-essential");

    // A linker that cannot link is the machine's fault too, and no zero.
    symlink("/bin/false", desk.path("bin/cc")).unwrap();
    let mut command = desk.command(&["check", "--only", "horner"]);
    run(command.env("PATH", desk.path("bin")).env("GRADER_CACHE_DIR", desk.path("cache"))).exits(3).says("No score");
}

#[test]
fn a_closed_pipe_is_not_a_panic() {
    let desk = Desk::with_template("horner");
    for (args, code) in [
        (&["list"][..], 0),
        (&["completions", "bash"], 0),
        (&["check", "--only", "horner"], 1),
        (&["watch", "--only", "horner"], 0),
    ] {
        let (_, closed) = std::io::pipe().map(|(reader, writer)| (drop(reader), writer)).unwrap();
        assert_eq!(run(desk.command(args).stdout(Stdio::from(closed))).exits(code).stderr, "");
    }
}

#[test]
fn help_has_examples_and_completions_load() {
    let desk = Desk::new();
    for command in
        ["", "init", "check", "watch", "list", "show", "hint", "stats", "batch", "merge", "course", "gradescope"]
    {
        desk.grader(&format!("{command} --help").split_whitespace().collect::<Vec<_>>()).exits(0).says("Example");
    }
    desk.write("completion", desk.grader(&["completions", "bash"]).exits(0).stdout);
    run(desk.program("bash").args(["-c", "source completion && complete -p grader"])).exits(0).says("_grader");
}
