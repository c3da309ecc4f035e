//! What is written to a terminal, and to one that cannot clear its screen.

use std::fs::File;

use crate::support::{BINARY, Desk, eventually, run};

/// What `watch` writes to a terminal of this kind, up to the end of its first screen.
fn first_screen(term: &str) -> String {
    let desk = Desk::with_template("horner");
    let watch = format!("echo $$ >../pid; exec '{BINARY}' watch --only horner");
    let mut script = desk.program("script");
    script.args(["-qec", &watch, "/dev/null"]).env("TERM", term).stdout(File::create(desk.path("../screen")).unwrap());
    let mut script = script.spawn().unwrap();
    eventually("the first screen", || desk.read("../screen").contains("Watching"));
    run(desk.program("sh").args(["-c", "kill $(cat ../pid)"])).exits(0);
    script.wait().unwrap();
    desk.read("../screen")
}

#[test]
fn watch_writes_no_escape_code_to_a_dumb_terminal() {
    assert!(first_screen("xterm").contains("\x1b[2J"));
    let screen = first_screen("dumb");
    assert!(!screen.contains('\x1b'), "{screen:?}");
}

/// The solution sleeps until it is stopped, so the check takes seconds on any machine.
#[test]
fn a_long_check_says_what_it_is_doing_on_a_terminal_only() {
    let desk = Desk::with_template("horner");
    desk.write("src/horner.rs", "pub fn horner<T>(_: &[T], _: T) -> T { loop { std::thread::park() } }");
    let check = format!("'{BINARY}' check --only horner --engine native");
    let screen = run(desk.program("script").args(["-qec", &check, "/dev/null"]).env("TERM", "xterm")).exits(1).stdout;
    assert!(screen.contains("graded 0/1") && screen.contains("horner: checking answers"), "{screen:?}");
    assert_eq!(desk.grader(&["check", "--only", "horner"]).exits(1).stderr, "");
}
