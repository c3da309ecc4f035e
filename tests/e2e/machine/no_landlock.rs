//! A compiler that can open any file.

use crate::support::{Desk, assert_verdict, exercise, reference, run};

#[test]
fn a_compiler_that_waits_on_a_pipe_is_stopped_and_costs_only_that_exercise() {
    let desk = Desk::with_template("horner,power");
    run(desk.program("mkfifo").arg("../pipe")).exits(0);
    desk.write("src/horner.rs", reference("horner"));
    desk.write(
        "src/power.rs",
        format!("const _: &str = include_str!({:?});\n{}", desk.path("../pipe"), reference("power")),
    );
    let mut check = desk.command(&["check", "--only=horner,power", "--format=json"]);
    let report = run(check.env("GRADER_DISABLE", "landlock")).exits(3).json();
    assert_verdict(&report, "horner", "passed", "");
    assert_verdict(&report, "power", "grader_error", "names a pipe");
    assert!(exercise(&report, "power")["score"].is_null());
}
