//! `--roster` and `--worksheet`.

use std::fs;

use encoding_rs::WINDOWS_1252;
use serde_json::json;

use super::pack::{self, all, one, under};
use super::{WRONG, batch, put, results, right, submission, wrong};
use crate::support::{Desk, reference};

/// Zoé passes, Bob fails, and Cy sent nothing that can be graded.
fn moodle_desk() -> Desk {
    let desk = Desk::new();
    let download = all([
        under("Zoé Roy_1_assignsubmission_file/", right()),
        under("Bob Li_2_assignsubmission_file/", wrong()),
        one("Cy Oh_3_assignsubmission_file/lab.pdf", "%PDF"),
    ]);
    desk.write("moodle.zip", pack::zip(&download));
    desk
}

#[test]
fn a_roster_reads_the_same_however_it_was_saved() {
    let desk = moodle_desk();
    let clean = "First name,Last name,Email\nZoé,Roy,z@x.org\nBob,Li,b@x.org\nDan,Eng,d@x.org\n";
    desk.write("roster.csv", clean);
    batch(&desk, "moodle.zip", &["--roster", "roster.csv"]).exits(0).says("Cy Oh (3) matches nobody in the roster");
    let expected = results(&desk, "out");
    assert_eq!(expected["missing"], json!([{"name": "Dan Eng", "email": "d@x.org"}]));
    assert_eq!(submission(&expected, "1")["email"], "z@x.org");
    assert!(desk.read("out/grades.csv").contains(r#","Dan Eng","d@x.org","missing",,10,,"#));
    let french = clean.replace("First name,Last name,Email", "PRÉNOM,NOM,Courriel").replace(',', ";");
    for saved in [
        format!("\u{feff}{}", clean.replace('\n', "\r\n")).into_bytes(),
        format!("\u{feff}{}", clean.replace(',', "\t")).encode_utf16().flat_map(u16::to_le_bytes).collect(),
        WINDOWS_1252.encode(&french).0.into_owned(),
        format!("Name\nAlgorithms, group 2\n\n{}", clean.replace('\n', "\n,,\n")).into_bytes(),
        format!("{clean}\nTotal,3,\n").into_bytes(),
        format!("sep=;\r{}Bob;Li;b@x.org\r", clean.replace(',', " ; ").replace('\n', "\r")).into_bytes(),
    ] {
        desk.write("roster.csv", &saved);
        batch(&desk, "moodle.zip", &["--roster", "roster.csv"]).exits(0);
        assert_eq!(results(&desk, "out"), expected, "{}", String::from_utf8_lossy(&saved));
    }
}

#[test]
fn cloned_repositories_reach_a_worksheet_through_the_roster() {
    let desk = Desk::new();
    put(&desk, "class/cs2-lab-zr", &right());
    put(&desk, "class/cs2-lab-b-li", &wrong());
    desk.write(
        "roster.csv",
        "username,first_name,last_name,email,section,github_id,role\nzr,Zoé,Roy,,,1,student\n\
         b-li,Robert,Li,b@x.org,,2,student\nprof,Pat,Doe,,,3,teacher\n",
    );
    let sheet = |a, b| {
        format!(
            "Identifier,Full name,Email address,Grade,Maximum grade\nParticipant 5,Zoé Roy,z@x.org,{a},20\nParticipant 6,Bob Li,b@x.org,{b},20\n"
        )
    };
    desk.write("sheet.csv", sheet("", ""));
    batch(&desk, "class", &["--roster", "roster.csv", "--worksheet", "sheet.csv"]).exits(0);
    let results = results(&desk, "out");
    assert_eq!((&submission(&results, "cs2-lab-zr")["name"], &results["missing"]), (&json!("Zoé Roy"), &json!([])));
    assert_eq!(desk.read("out/worksheet.csv"), sheet("20.00", "0.00"));
}

#[test]
fn a_french_worksheet_changes_only_in_its_grades() {
    let desk = moodle_desk();
    let sheet = |zoe, bob| {
        format!(
            "Identifiant;Nom complet;Note;Note maximale;Dernière modification (note);Feedback par commentaires\r\n\
             Participant2;Bob Li;{bob};12,50;-;\"Vu; \"\"bien\"\"\nà revoir\"\r\n\
             Participant1;Zoé Roy;{zoe};12,50;-;\r\nParticipant3;Cy Oh;7,00;12,50;-;\r\nParticipant4;Dan Eng;;12,50;-;\r\n"
        )
    };
    let saved = WINDOWS_1252.encode(&format!("Notes du TP\r\n{}", sheet("", "3,00"))).0.into_owned();
    desk.write("notes.csv", &saved);
    batch(&desk, "moodle.zip", &["--worksheet", "notes.csv"]).exits(0).says("2 of its 4 rows").says("different one: 1");
    assert_eq!(desk.read("out/worksheet.csv"), format!("\u{feff}{}", sheet("12,50", "0,00")));
    assert_eq!(fs::read(desk.path("notes.csv")).unwrap(), saved);

    batch(&desk, "moodle.zip", &[]).exits(0).says("outdated-worksheet.csv");
    assert!(!desk.path("out/worksheet.csv").exists());
}

#[test]
fn a_number_that_the_worksheet_gives_to_someone_else_gets_no_grade_and_no_feedback() {
    let desk = moodle_desk();
    let sheet = |bob| {
        format!("Identifier,Full name,Grade,Maximum grade\nParticipant 1,Eve Roy,,20\nParticipant 2,Bob Li,{bob},20\n")
    };
    desk.write("sheet.csv", sheet(""));
    batch(&desk, "moodle.zip", &["--worksheet", "sheet.csv"])
        .exits(0)
        .says("Zoé Roy (1) has the number of someone else");
    assert_eq!(desk.read("out/worksheet.csv"), sheet("0.00"));
    let feedback = pack::unzip(fs::read(desk.path("out/feedback.zip")).unwrap());
    assert_eq!(feedback.into_keys().collect::<Vec<_>>(), ["Bob Li_2_assignsubmission_file/report.html"]);
}

#[test]
fn a_canvas_download_fills_the_chosen_column_of_its_gradebook() {
    let desk = Desk::new();
    let download = all([
        one("lijo_LATE_11_901_horner-1.rs", reference("horner")),
        one("lijo_LATE_11_902_notes.pdf", "%PDF"),
        one("lijo_12_903_horner.rs", WRONG),
        one("ohcy_13_904_lab.zip", pack::zip(&right())),
    ]);
    let book = |first, second| {
        format!(
            "Student,ID,SIS Login ID,Section,Lab 1 (70),Lab 2 (71),Current Score\n,,,,,Manual Posting,\n\
             \x20   Points Possible,,,,5.00,25.00,(read only)\n\"Li, Jo\",11,j1,A,4.00,{first},80\n\
             \"Li, Jo\",12,j2,A,5.00,{second},100\n\"Oh, Cy\",13,co,A,,EX,\n"
        )
    };
    desk.write("submissions.zip", pack::zip(&download)).write("book.csv", book("", ""));
    batch(&desk, "submissions.zip", &["--worksheet", "book.csv"]).exits(2).says("--column").says("Lab 2 (71)");
    batch(&desk, "submissions.zip", &["--worksheet", "book.csv", "--column", "lab 2"]).exits(0).says("left as EX: 1");
    assert_eq!(desk.read("out/worksheet.csv"), book("25.00", "0.00"));
    let results = results(&desk, "out");
    let (late, on_time) = (submission(&results, "11"), submission(&results, "12"));
    assert_eq!([&late["name"], &late["late"], &on_time["late"]], [&json!("Li, Jo"), &json!(true), &json!(false)]);
}

#[test]
fn a_list_that_cannot_be_read_with_certainty_is_refused_before_grading() {
    let desk = moodle_desk();
    let moodle = "Identifier,Full name,Grade,Maximum grade\n";
    for (flag, content, cause) in [
        ("--roster", "Zoé Roy\nBob Li\n".to_owned(), "no header row"),
        ("--roster", "name,email\n".to_owned(), "line 1: there is no student"),
        ("--roster", "name,email\r\n\r\nRoy, Zoé,z@x.org\r\n".to_owned(), "line 3: 3 cells under a header of 2"),
        ("--roster", "name,email\n\"Zoé Roy,z@x.org\nBob Li,b@x.org\n".to_owned(), "line 2: a quote is opened"),
        ("--roster", "PK\x03\x04".to_owned(), "it is a workbook"),
        ("--roster", "x".repeat((16 << 20) + 1), "it is larger than the limit of 16 MiB"),
        ("--worksheet", "name,email\nZoé Roy,z@x.org\n".to_owned(), "it is neither a Moodle worksheet"),
        ("--worksheet", "Identifier,Grade,Scale\nParticipant 1,,A\n".to_owned(), "it has no `Maximum grade`"),
        ("--worksheet", format!("{moodle}Participant 1,Zoé Roy,,1.000\n"), "line 2: `1.000` does not read as one"),
        ("--worksheet", format!("{moodle},Zoé Roy,,20\n"), "line 2: this row has no participant number"),
    ] {
        desk.write("list.csv", content);
        batch(&desk, "moodle.zip", &[flag, "list.csv"]).exits(2).says(&format!("list.csv: {cause}")).says("next:");
    }
    // Mac Roman, DOS, and UTF-8 with a line added in Windows-1252.
    for content in [&b"name\nZo\x8e Roy\n"[..], b"name\nZo\x82 Roy\n", b"name\nZo\xc3\xa9 Roy\nL\xe9a Li\n"] {
        desk.write("list.csv", content);
        batch(&desk, "moodle.zip", &["--roster", "list.csv"]).exits(2).says("list.csv: line 2").says("CSV UTF-8");
    }
    assert!(!desk.path("out").exists());
}

#[test]
fn the_worksheet_of_another_assignment_is_recognised() {
    let desk = moodle_desk();
    let sheet = "Identifier,Full name,Grade,Maximum grade\nParticipant 91,Bob Li,,20\n";
    desk.write("sheet.csv", sheet);
    batch(&desk, "moodle.zip", &["--worksheet", "sheet.csv"])
        .exits(0)
        .says("the participant numbers differ; download this assignment's worksheet");
    assert_eq!(desk.read("out/worksheet.csv"), sheet);
}
