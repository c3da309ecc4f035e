//! Which Rust grades. A script plays rustup's proxy, as other releases cannot be fetched in a test.

use std::fs;
use std::os::unix::fs::PermissionsExt;

use crate::support::{Desk, Outcome, run};

/// Takes the toolchain from the variable, then from a toolchain file, then the default, as rustup does.
const PROXY: &str = r#"name=${RUSTUP_TOOLCHAIN:-$(cat rust-toolchain 2>/dev/null || echo 1.200.0)}
real=${0%/*}/toolchains/${name%-host}-host/bin/rustc
[ -x "$real" ] || { echo "error: toolchain '$name' is not installed" >&2; exit 1; }
exec "$real" "$@""#;

/// A machine whose default is 1.200.0, in a crate whose toolchain file asks for 1.202.0.
fn machine() -> Desk {
    let desk = Desk::new();
    let script = |path: &str, body: &str| {
        desk.write(path, format!("#!/bin/sh\n{body}\n"));
        fs::set_permissions(desk.path(path), fs::Permissions::from_mode(0o755)).unwrap();
    };
    script("rustup/rustc", PROXY);
    for release in ["1.200.0", "1.201.0", "1.202.0"] {
        let body = format!(r#"if [ "$1" = --print ]; then echo "${{0%/bin/*}}"; else echo rustc {release}; fi"#);
        script(&format!("rustup/toolchains/{release}-host/bin/rustc"), &body);
    }
    desk.write("rust-toolchain", "1.202.0");
    desk
}

fn doctor(desk: &Desk, rustc: &str, toolchain: &str) -> Outcome {
    run(desk.command(&["doctor"]).env("GRADER_RUSTC", desk.path(rustc)).env("RUSTUP_TOOLCHAIN", toolchain))
}

#[test]
fn a_pin_outranks_the_default_and_a_toolchain_file_does_not() {
    let desk = machine();
    for (toolchain, release, is_ignored) in [
        ("", "1.200.0", false),
        ("1.201.0", "1.201.0", false),
        // What `cargo run` passes on: the default, and then a toolchain file's choice.
        ("1.200.0-host", "1.200.0", false),
        ("1.202.0-host", "1.200.0", true),
        ("nightly", "1.200.0", true),
    ] {
        let outcome = doctor(&desk, "rustup/rustc", toolchain).says(&format!("rustc {release} at"));
        assert_eq!(outcome.stderr.contains("is ignored"), is_ignored, "{toolchain}: {outcome:?}");
    }
}

#[test]
fn a_pin_that_cannot_be_met_is_a_fault() {
    let desk = machine();
    doctor(&desk, "rustup/rustc", "1.203.0").exits(3).says("not installed").says("rustup toolchain install 1.203.0");
    doctor(&desk, "rustup/toolchains/1.200.0-host/bin/rustc", "1.201.0").exits(3).says("is Rust 1.200.0");
}
