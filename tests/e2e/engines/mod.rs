//! The choice of engine, and what holds on both. Without the feature `wasm`, only its absence is tested.

#[cfg(feature = "wasm")]
mod behaviour;
#[cfg(feature = "wasm")]
mod mixing;
#[cfg(feature = "wasm")]
mod samples;
#[cfg(feature = "wasm")]
mod width;

use crate::support::{Desk, reference, run};

fn desk() -> Desk {
    let desk = Desk::with_template("power");
    desk.write("src/power.rs", reference("power"));
    desk
}

/// The JSON reports of `grader check` with these arguments, on the native engine and on wasm.
#[cfg(feature = "wasm")]
fn on_both(desk: &Desk, arguments: &[&str]) -> [serde_json::Value; 2] {
    ["native", "wasm"].map(|engine| desk.on(engine, &[&["check", "--format", "json"], arguments].concat()).json())
}

#[test]
fn every_format_names_the_engine() {
    let desk = desk();
    for engine in ["native"].into_iter().chain(cfg!(feature = "wasm").then_some("wasm")) {
        let plain = format!("engine: {engine}");
        for (format, words) in [
            ("text", plain.clone()),
            ("markdown", plain.clone()),
            ("github", plain.clone()),
            ("gradescope", plain.clone()),
            ("json", format!(r#""engine": "{engine}""#)),
            ("classroom50", format!(r#""engine": "{engine}""#)),
            ("junit", format!(r#"name="engine" value="{engine}""#)),
            ("html", format!("{engine} engine")),
        ] {
            desk.on(engine, &["check", "--only", "power", "--format", format]).exits(0).says(&words);
        }
        desk.on(engine, &["doctor"]).exits(0).says(&format!("engine     {engine}"));
    }
}

#[test]
fn the_flag_goes_before_the_variable() {
    let desk = desk();
    let check = |flags: &[&str]| {
        run(desk.command(&[&["check", "--only", "power"], flags].concat()).env("GRADER_ENGINE", "steam"))
    };
    check(&[]).exits(2).says("GRADER_ENGINE is \"steam\"").says("`native` or `wasm`");
    check(&["--engine", "native"]).exits(0).says("engine: native");
    check(&["--engine", "steam"]).exits(2).says("native, wasm");
}

#[cfg(not(feature = "wasm"))]
#[test]
fn every_command_that_grades_says_when_the_engine_is_not_built_in() {
    let desk = desk();
    desk.grader(&["course", "new", "course"]).exits(0);
    desk.write("class/ada/power.rs", reference("power"));
    for command in [
        "check",
        "watch",
        "stats power",
        "profile power",
        "doctor",
        "batch class --out out",
        "check-upload class/ada",
        "course check course",
        "course handout course --out handout",
    ] {
        let words: Vec<&str> = command.split(' ').collect();
        desk.on("wasm", &words).exits(2).says("built without the wasm engine").says("--features wasm");
    }
    run(desk.command(&["check"]).env("GRADER_ENGINE", "wasm")).exits(2).says("built without the wasm engine");
}

#[cfg(feature = "wasm")]
#[test]
fn a_missing_target_gets_its_command_and_no_c_compiler_is_needed() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let desk = desk();
    let rustc = std::env::var("WASM_RUSTC").unwrap_or_else(|_| "rustc".to_owned());
    let sysroot = run(desk.program(rustc).args(["--print", "sysroot"])).exits(0).stdout;
    let sysroot = std::path::Path::new(sysroot.trim());
    let mut check = desk.command(&["check", "--only", "power", "--engine", "wasm"]);
    check.env("GRADER_CACHE_DIR", desk.path("cache")).env("PATH", desk.path("nothing"));
    run(check.env("GRADER_RUSTC", sysroot.join("bin/rustc"))).exits(0);

    // A toolchain as rustup lays it out, with a linker and no target.
    let bare = desk.path("toolchains/1.95.0-test");
    std::fs::create_dir_all(bare.join("lib/rustlib/host/bin")).unwrap();
    symlink("/bin/true", bare.join("lib/rustlib/host/bin/rust-lld")).unwrap();
    desk.write("rustc", format!("#!/bin/sh\necho {}", bare.display()));
    std::fs::set_permissions(desk.path("rustc"), PermissionsExt::from_mode(0o755)).unwrap();
    run(check.env("GRADER_RUSTC", desk.path("rustc")))
        .exits(3)
        .says("run `rustup target add wasm32-unknown-unknown --toolchain 1.95.0-test`");
}
