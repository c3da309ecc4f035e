//! A disk that fills while the linker writes.

use std::fs;
use std::os::unix::fs::PermissionsExt;

use crate::support::{Desk, reference, run};

#[test]
fn the_cause_is_named_and_the_linkers_command_is_not() {
    // The ways in which GNU ld and LLD end there.
    for words in ["ld: final link failed: No space left on device", "collect2: ld terminated with signal 7 [Bus error]"]
    {
        let desk = Desk::with_template("horner");
        desk.write("src/horner.rs", format!("{}// {:?}", reference("horner"), desk.temp()));
        desk.write("../tools/bin/cc", format!("#!/bin/sh\necho '{words}' >&2\nexit 1\n"));
        fs::set_permissions(desk.path("../tools/bin/cc"), fs::Permissions::from_mode(0o755)).unwrap();
        let path = format!("{}:{}", desk.path("../tools/bin").display(), std::env::var("PATH").unwrap());
        let outcome = run(desk.command(&["check", "--only=horner"]).env("PATH", path));
        let outcome = outcome.exits(3).says("no space is left").says("TMPDIR").says("No score");
        assert!(!outcome.stdout.contains("linking with"), "{outcome:?}");
    }
}
