//! The same sources and seed give the same report, whatever the cache, folder, load or environment.

use std::fs;
use std::process::{Command, Stdio};

use crate::support::{Desk, reference, run, sample};

const IDS: &str = "horner,power,karatsuba_poly,recurrence";

fn desk() -> Desk {
    let desk = Desk::with_template(IDS);
    desk.write("src/horner.rs", sample("horner", "wrong_complexity--remove-front"))
        .write("src/power.rs", sample("power", "passed--hash-memo"))
        .write("src/karatsuba_poly.rs", reference("karatsuba_poly").replace("2 * half", "2 * half - 1"))
        .write("src/recurrence.rs", "pub fn recurrence(n: u64) -> u128 { \"\" }");
    desk
}

fn check(desk: &Desk) -> Command {
    let mut command = desk.command(&["check", "--only", IDS, "--format", "json", "--seed", "7"]);
    command.env("GRADER_CACHE_DIR", desk.path("cache"));
    command
}

#[test]
fn reports_are_identical() {
    let first = run(&mut check(&desk())).exits(1).stdout;

    // Another folder, a hostile environment, and four runs that fight for the cores and one empty cache.
    let other = desk();
    let variables = [
        ("RUSTFLAGS", "-C overflow-checks=off -C opt-level=3 --absent"),
        ("CARGO_TARGET_DIR", "/absent"),
        ("RUSTC", "/absent"),
        ("RUSTC_WRAPPER", "/absent"),
        ("RUSTC_BOOTSTRAP", "1"),
        ("RUSTUP_TOOLCHAIN", "absent"),
        ("RUST_BACKTRACE", "full"),
        ("RUST_MIN_STACK", "65536"),
    ];
    let start =
        |_| check(&other).envs(variables).current_dir(other.path("src")).stdout(Stdio::piped()).spawn().unwrap();
    for running in [(); 4].map(start) {
        assert_eq!(String::from_utf8(running.wait_with_output().unwrap().stdout).unwrap(), first);
    }

    // Straight from the cache: with no temporary folder, nothing could be built.
    assert_eq!(run(check(&other).env("TMPDIR", "/absent")).stdout, first);

    for entry in fs::read_dir(other.path("cache/entries-v1")).unwrap() {
        let path = entry.unwrap().path();
        let mut bytes = fs::read(&path).unwrap();
        *bytes.last_mut().unwrap() ^= 1;
        fs::write(path, bytes).unwrap();
    }
    assert_eq!(run(&mut check(&other)).stdout, first);
}

#[test]
fn an_edit_regrades_only_the_exercises_that_mention_the_file() {
    let desk = Desk::with_template("horner,power");
    desk.write("src/horner.rs", reference("horner"));
    desk.grader(&["check", "--only", "horner"]).exits(0);
    let without_building = || run(desk.command(&["check", "--only", "horner"]).env("TMPDIR", "/absent"));
    desk.write("src/power.rs", format!("// {:?}", desk.temp()));
    without_building().exits(0);
    desk.write("src/ring.rs", desk.read("src/ring.rs") + &format!("// {:?}", desk.temp()));
    without_building().exits(3).says("grader error").says("TMPDIR");
}
