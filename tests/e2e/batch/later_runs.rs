//! Later runs into the same folder, and what students' pages keep back.

use super::scores;
use super::small::Work::{Right, Wrong};
use super::small::{batch, desk, hand_in, moodle, returned};

#[test]
fn a_smaller_run_keeps_what_it_drops_and_add_drops_nothing() {
    let desk = desk();
    moodle(&desk, "class", "Ada", 1, Right);
    moodle(&desk, "class", "Cy", 3, Wrong);
    moodle(&desk, "late", "Bob", 2, Right);
    moodle(&desk, "late", "Cy", 3, Right);
    moodle(&desk, "other", "Zed", 1, Right);
    batch(&desk, "late", &["--add"]).exits(2).says("no whole class to add to");
    batch(&desk, "class", &[]).exits(0);
    let before = ["grades.csv", "reports/ada-1.html"].map(|name| desk.read(&format!("out/{name}")));
    batch(&desk, "late", &[]).exits(0).says("kept in replaced-1/ (1)\n  Ada\n").says("--add");
    assert_eq!(["grades.csv", "reports/ada-1.html"].map(|name| desk.read(&format!("out/replaced-1/{name}"))), before);

    batch(&desk, "class", &[]).exits(0);
    batch(&desk, "other", &["--add"]).exits(2).says("which is Ada's here");
    batch(&desk, "late", &["--add", "--seed", "1"]).exits(2).says("their seed");
    assert!(!batch(&desk, "late", &["--add"]).exits(0).stdout.contains("Dropped"));
    assert_eq!(scores(&desk), ["1 20", "2 20", "3 20"]);
    assert!(returned(&desk, 1).is_some());
}

#[test]
fn students_see_no_seed_and_on_request_no_input() {
    let desk = desk();
    moodle(&desk, "class", "Ada", 1, Wrong);
    let seed = ["--seed", "73019"];
    let shown = |page: &str| ["73019", "items =", "saw [", "424242"].map(|secret| page.contains(secret));
    batch(&desk, "class", &seed).exits(0);
    assert_eq!(shown(&returned(&desk, 1).unwrap()), [false, true, true, true]);
    batch(&desk, "class", &[&seed[..], &["--hide-inputs"]].concat()).exits(0);
    batch(&desk, "class", &seed).exits(0).says("left out of the students' pages");
    assert_eq!(shown(&returned(&desk, 1).unwrap()), [false; 4]);
    assert_eq!(shown(&desk.read("out/teacher-pages/ada-1.html")), [true; 4]);
}

#[test]
fn a_selection_that_nobody_attempted_is_questioned() {
    let desk = desk();
    hand_in(&desk, "class/ada/", Right);
    assert!(!batch(&desk, "class", &[]).exits(0).stdout.contains("Nobody attempted"));
    desk.write("stubs/ada/total.rs", desk.read("course/student-template/src/total.rs"));
    batch(&desk, "stubs", &[]).exits(0).says("2 of 2 count as 0 for everyone");
}
