//! Terminals that cannot clear their screen.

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
