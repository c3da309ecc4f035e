//! Each older version of Landlock. The kernel enforces a ruleset that asks only for a version's
//! rights as a kernel of that version would, and so under the first refuses renames across folders.

use std::process::Command;

use crate::support::{Desk, assert_verdict, reference, run};

fn under(version: u8, desk: &Desk, args: &[&str]) -> Command {
    let mut command = desk.command(args);
    command.env("GRADER_DISABLE", format!("landlock-{}", version + 1));
    command
}

#[test]
fn grading_works_and_the_compiler_stays_confined() {
    for version in 1..=5 {
        let desk = Desk::with_template("horner,power");
        desk.write("../secret", "hidden");
        // Each crate differs, so that the cache answers for none.
        desk.write("src/horner.rs", format!("{}// {:?}", reference("horner"), desk.temp()));
        // A module, as the compiler's own words then show whether it could open the file.
        desk.write(
            "src/power.rs",
            format!("#[path = {:?}] mod outside;\n{}", desk.path("../secret"), reference("power")),
        );
        let mut check = under(version, &desk, &["check", "--only=horner,power", "--format=json"]);
        if version == 1 {
            // The runtime is an rlib too.
            check.env("GRADER_CACHE_DIR", desk.path("../cache"));
        }
        let report = run(&mut check).exits(1).json();
        assert_verdict(&report, "horner", "passed", "");
        assert_verdict(&report, "power", "build_failed", "Permission denied");
        assert!(!report.to_string().contains("Landlock is not"), "{report:#}");
    }
}
