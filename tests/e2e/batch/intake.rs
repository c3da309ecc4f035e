//! Finding each student's work in what the teacher has.

use std::ffi::OsStr;
use std::fs;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::symlink;

use super::pack::{self, all, one, under};
use super::{WRONG, batch, batch_into, needs_attention, put, results, right, scores, submission, with_horner, wrong};
use crate::support::{Desk, reference, repo};

#[test]
fn a_folder_and_archives_of_it_give_the_same_results() {
    let desk = Desk::new();
    let class = all([
        under("ada/lab/", all([right(), one("target/x/src/lib.rs", ""), one(".git/x/src/lib.rs", "")])),
        one("bob.tar.gz", pack::tar_gz(&wrong())),
        one("cy/notes.pdf", "%PDF"),
        one("README.txt", "Lab 2"),
    ]);
    put(&desk, "class", &class);
    let wrapped = under("2026/lab 2/", class);
    desk.write("class.zip", pack::zip(&wrapped)).write("class.tgz", pack::tar_gz(&wrapped));
    batch(&desk, "class", &[]).exits(0).says("Graded 2 of 3").says("README.txt");
    assert_eq!(scores(&desk), ["ada 10", "bob 0", "cy -"]);
    needs_attention(&desk, "cy", "it holds notes.pdf");
    for archive in ["class.zip", "class.tgz"] {
        batch_into(&desk, archive, "again", &[]).exits(0);
        assert_eq!(results(&desk, "again"), results(&desk, "out"));
    }
}

#[test]
fn moodle_with_folders_off_and_with_online_text() {
    let desk = Desk::new();
    let download = all([
        one("Jo Li_7_assignsubmission_file_horner.rs", reference("horner")),
        one("Jo Li_7_assignsubmission_onlinetext_onlinetext.html", "<p>Done"),
        one("Jo Li_8_assignsubmission_file_/lab.zip", pack::zip(&wrong())),
        one("Al Text_9_assignsubmission_onlinetext/onlinetext.html", "<p>See my repository"),
    ]);
    desk.write("moodle.zip", pack::zip(&download));
    batch(&desk, "moodle.zip", &[]).exits(0);
    assert_eq!(scores(&desk), ["9 -", "7 10", "8 0"]);
    let feedback = pack::unzip(fs::read(desk.path("out/feedback.zip")).unwrap());
    let expected = [7, 8].map(|id| format!("Jo Li_{id}_assignsubmission_file_/report.html"));
    assert_eq!(feedback.into_keys().collect::<Vec<_>>(), expected);
}

#[test]
fn loose_files_are_found_under_the_names_that_tools_give_them() {
    let desk = Desk::new();
    let solution = reference("horner");
    let with_helper = "pub fn horner<T: crate::ring::Ring>(c: &[T], x: T) -> T { crate::helper::horner(c, x) }";
    desk.write("class/a/Horner (1).rs", &solution).write("class/b/horner-2.rs.txt", &solution);
    desk.write("class/c/horner.rs", with_helper).write("class/c/helper.rs", &solution).write("class/c/junk.rs", "?");
    desk.write("class/d/horner.rs", &solution).write("class/d/horner-1.rs", WRONG);
    // Beside a crate, a loose file may stand in for the stub, but not for other work.
    put(&desk, "class/e/lab", &with_horner(&fs::read_to_string(repo("student-template/src/horner.rs")).unwrap()));
    put(&desk, "class/f/lab", &wrong());
    desk.write("class/e/horner.rs", &solution).write("class/f/horner.rs", &solution);
    // The library names modules that were not handed in.
    desk.write("class/g/horner.rs", &solution)
        .write("class/g/lib.rs", fs::read(repo("student-template/src/lib.rs")).unwrap());
    batch(&desk, "class", &[]).exits(0);
    assert_eq!(scores(&desk), ["a 10", "b 10", "c 10", "d -", "e 10", "f -", "g 10"]);
    needs_attention(&desk, "d", "horner-1.rs, horner.rs");
    needs_attention(&desk, "f", "lab/src/horner.rs, horner.rs");
}

#[test]
fn a_crate_beside_its_own_zip_or_in_other_letter_case_is_graded() {
    let desk = Desk::new();
    put(&desk, "class/ada", &all([under("lab/", right()), one("lab.zip", pack::zip(&right()))]));
    let capitals =
        right().into_iter().map(|(path, bytes)| (path.replace("src/h", "src/H").replace("src", "Src"), bytes));
    put(&desk, "class/bob", &capitals.collect());
    batch(&desk, "class", &[]).exits(0);
    assert_eq!(scores(&desk), ["ada 10", "bob 10"]);
}

#[test]
fn folders_whose_names_read_the_same_stay_apart() {
    let desk = Desk::new();
    put(&desk, "class/Zoé", &wrong());
    put(&desk, "class/latin", &right());
    fs::rename(desk.path("class/latin"), desk.path("class").join(OsStr::from_bytes(b"Zo\xe9"))).unwrap();
    batch(&desk, "class", &[]).exits(0);
    assert_eq!(scores(&desk), ["Zoé 0", "Zoé~2 10"]);
    let results = results(&desk, "out");
    assert_ne!(submission(&results, "Zoé")["report"], submission(&results, "Zoé~2")["report"]);
}

#[test]
fn a_link_is_followed_inside_a_submission_and_never_out_of_it() {
    let desk = Desk::new();
    put(&desk, "class/ada", &right());
    for (name, target) in [
        ("inside", "../mine.rs".into()),
        ("up", "../../ada/src/horner.rs".into()),
        ("absolute", desk.path("class/ada/src/horner.rs")),
    ] {
        put(&desk, &format!("class/{name}"), &all([wrong(), one("mine.rs", reference("horner"))]));
        let link = desk.path(&format!("class/{name}/src/horner.rs"));
        fs::remove_file(&link).and_then(|()| symlink(target, &link)).unwrap();
    }
    symlink("ada", desk.path("class/whole")).unwrap();
    let mut archive = tar::Builder::new(Vec::new());
    archive.follow_symlinks(false);
    archive.append_dir_all("class", desk.path("class")).unwrap();
    desk.write("class.tar", archive.into_inner().unwrap());
    for input in ["class", "class.tar"] {
        batch(&desk, input, &[]).exits(0);
        assert_eq!(scores(&desk), ["absolute -", "ada 10", "inside 10", "up -", "whole -"]);
        needs_attention(&desk, "up", "symbolic link");
        needs_attention(&desk, "whole", "symbolic link");
    }
}

#[test]
fn paths_in_an_archive_reach_neither_the_disk_nor_a_classmate() {
    let desk = Desk::new();
    let absolute = desk.path("escaped.rs");
    let strays = ["../../escaped.rs", "../work/escaped.rs", absolute.to_str().unwrap()].map(|path| one(path, "x"));
    let class = all([
        under("ada/", right()),
        one("bob/../ada/src/horner.rs", WRONG),
        one("cy.zip", pack::zip(&all([right(), all(strays)]))),
    ]);
    desk.write("class.zip", pack::zip(&class));
    batch(&desk, "class.zip", &[]).exits(0);
    assert_eq!(scores(&desk), ["ada 10", "bob 0", "cy 10"]);
    assert!(!absolute.exists() && !desk.path("../escaped.rs").exists());
}

#[test]
fn damage_costs_only_the_submission_that_has_it() {
    let desk = Desk::new();
    let tarred = pack::tar_gz(&right());
    let class = all([
        under("ada/", right()),
        one("bits/horner.rs", "// SOUND"),
        one("cut.tar.gz", &tarred[..tarred.len() - 4]),
        one("empty.zip", ""),
        one("seven.7z", *b"7z\xbc\xaf\x27\x1c"),
        one(
            "twice.zip",
            pack::patch(pack::stored_zip(&all([right(), one("src/hornex.rs", WRONG)])), b"hornex", b"horner"),
        ),
    ]);
    desk.write("class.zip", pack::patch(pack::stored_zip(&class), b"SOUND", b"FLAWS"));
    batch(&desk, "class.zip", &[]).exits(0).says("For your attention, with no score (5)");
    assert_eq!(scores(&desk)[0], "ada 10");
    for (id, why) in
        [("bits", "damaged"), ("cut", "damaged"), ("empty", "empty"), ("seven", "7z"), ("twice", "two different files")]
    {
        needs_attention(&desk, id, why);
    }
}

#[test]
fn what_is_not_a_class_is_refused_and_nothing_is_written() {
    let desk = Desk::new();
    put(&desk, "one", &right());
    desk.write("none/notes.txt", "").write("cut.zip", &pack::zip(&right())[..300]);
    for (input, cause) in [
        ("one", "one: this is one student's work"),
        ("none", "none: it holds no submission"),
        ("cut.zip", "cut.zip: the archive is damaged"),
        ("absent", "absent: cannot read it"),
    ] {
        batch(&desk, input, &[]).exits(2).says(cause).says("next:");
    }
    assert!(!desk.path("out").exists());
}
