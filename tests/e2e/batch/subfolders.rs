//! Students who lie deeper than the rest, and entries beside the class that are nobody's.

use std::fs;

use serde_json::json;

use super::pack::{self, all, one, under};
use super::{WRONG, batch, needs_attention, put, results, right, scores, with_horner, wrong};
use crate::support::{Desk, reference, repo};

fn stub() -> String {
    fs::read_to_string(repo("student-template/src/horner.rs")).unwrap()
}

#[test]
fn moodle_entries_get_their_own_rows_at_any_depth() {
    let desk = Desk::new();
    let first = all([under("Ann_1_assignsubmission_file/", right()), under("Bob_2_assignsubmission_file/", wrong())]);
    let second = all([
        one("Cy_3_assignsubmission_file_horner.rs", reference("horner")),
        one("Di_4_assignsubmission_file/lab.pdf", "%PDF"),
        one("ed/horner.rs", WRONG),
    ]);
    let late = all([first.clone(), under("late/monday/", second.clone())]);
    let groups = all([under("a/", first.clone()), under("b/", second.clone())]);
    put(&desk, "late", &late);
    put(&desk, "groups", &groups);
    desk.write("late.zip", pack::zip(&late)).write("groups.tgz", pack::tar_gz(&under("lab/", groups)));
    desk.write("zips/a.zip", pack::zip(&first)).write("zips/more/b.zip", pack::zip(&second));
    for input in ["late", "groups", "late.zip", "groups.tgz", "zips"] {
        batch(&desk, input, &[]).exits(0);
        assert_eq!(scores(&desk), ["1 10", "2 0", "3 10", "4 -", "ed 0"], "{input}");
    }
}

#[test]
fn work_in_sibling_folders_is_never_combined() {
    let desk = Desk::new();
    desk.write("class/a/ann/horner.rs", reference("horner")).write("class/a/bob/power.rs", reference("power"));
    put(&desk, "class/b", &all([under("cy/", right()), under("di/", with_horner(&stub()))]));
    put(&desk, "class/c", &all([under("ed/", right()), under("flo/", right())]));
    batch(&desk, "class", &["--only", "power"]).exits(0);
    for (id, folders) in [("a", "ann/ and bob/"), ("b", "cy/ and di/"), ("c", "ed/ and flo/")] {
        needs_attention(&desk, id, folders);
    }
}

#[test]
fn strays_beside_the_class_are_no_students() {
    let desk = Desk::new();
    let class = all([
        under("ann/", right()),
        under("cy/", wrong()),
        one("horner.rs", stub()),
        one("src/horner.rs", WRONG),
        one("bob_horner.rs", reference("horner")),
    ]);
    put(&desk, "class", &class);
    desk.write("class.zip", pack::zip(&class));
    for input in ["class", "class.zip"] {
        batch(&desk, input, &[]).exits(0);
        assert_eq!(scores(&desk), ["ann 10", "bob_horner.rs -", "cy 0"]);
        assert_eq!(results(&desk, "out")["ignored"], json!(["src/", "horner.rs"]));
        needs_attention(&desk, "bob_horner.rs", "move it to bob/horner.rs");
    }
}
