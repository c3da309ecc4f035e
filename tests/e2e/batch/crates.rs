//! Crates that cargo builds, in `check` and in `batch` alike.

use super::scores;
use super::small::Work::Right;
use super::small::{DOUBLE, batch, desk, total};

/// A chain of `let` needs edition 2024.
const RECENT: &str =
    "pub fn double(x: u64) -> u128 { if let Some(x) = Some(x) && x > 0 { 2 * u128::from(x) } else { 0 } }\n";

#[test]
fn what_cargo_builds_gets_its_points_or_a_reason() {
    let desk = desk();
    let write = |root: &str, manifest: &str, double: &str| {
        desk.write(&format!("class/{root}/Cargo.toml"), format!("[package]\nname = 'lab'\n{manifest}\n"));
        desk.write(&format!("class/{root}/src/double.rs"), double)
            .write(&format!("class/{root}/src/total.rs"), total(Right));
    };
    for root in ["a/crates/lab", "c", "d", "e"] {
        desk.write(&format!("class/{root}/src/lib.rs"), "pub mod double;\npub mod total;\n");
    }
    write("a/crates/lab", "edition.workspace = true", RECENT);
    desk.write("class/a/Cargo.toml", "[workspace]\nmembers = ['crates/*']\npackage.edition = '2024'\n");
    desk.write("class/a/crates/run/Cargo.toml", "").write("class/a/crates/run/src/main.rs", "fn main() {}");
    write("b", "edition = '2021'", "pub fn double(x: u64) -> u128 { crate::twice(x) }\n");
    desk.write(
        "class/b/src/main.rs",
        "mod double;\nmod total;\nfn twice(x: u64) -> u128 { 2 * u128::from(x) }\nfn main() {}\n",
    );
    write("c", "edition = '2021'", &DOUBLE.replace("fn double", "fn twice"));
    write("d", "edition = 2024'", RECENT);
    write("e", "[dependencies]\nutil = { path = '../util' }", "pub fn double(x: u64) -> u128 { util::twice(x) }\n");

    let class = batch(&desk, "class", &[]).exits(0).says("Zeros that may hide finished work (3)");
    assert_eq!(scores(&desk), ["a 20", "b 20", "c 10", "d 10", "e 10"]);
    let check = |dir: &str| desk.grader(&["check", &format!("class/{dir}"), "--course", "course"]);
    check("a").exits(0);
    check("b").exits(0).says("src/main.rs");
    for (dir, reason) in [("c", "has `twice`"), ("d", "Cargo.toml cannot be read at line 3"), ("e", "the crate `util`")]
    {
        check(dir).exits(1).says(reason);
        assert!(class.stdout.contains(reason) && desk.read("out/grades.csv").contains(reason), "{reason}");
    }
}
