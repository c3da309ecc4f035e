//! Blackboard and Brightspace, and what Moodle's worksheet says beside the grades.

use encoding_rs::WINDOWS_1250;

use super::pack::{self, all, one};
use super::small::Work::{Right, Wrong};
use super::small::{DEADLINE, DOUBLE, batch, column, desk, grades, hand_in, moodle, results, total};
use super::{scores, submission};

#[test]
fn a_blackboard_download_fills_its_grade_center() {
    let desk = desk();
    let file = |user, day, name, text: &str| one(&format!("Lab_2_{user}_attempt_2026-12-0{day}-09-00-00{name}"), text);
    let download = all([
        file("a_roy", 3, "_lab.rar", "Rar!"),
        file("a_roy", 4, "_total.rs", &total(Right)),
        file("a_roy", 4, ".txt", "Name: Ada Roy (a_roy)"),
        file("a_roy", 7, "_report.pdf", "%PDF"),
        file("bli", 3, "_total.rs", &total(Wrong)),
        file("bli", 3, "_double.rs", DOUBLE),
        file("bli", 5, "_total.rs", &total(Right)),
    ]);
    let book = "\u{feff}\"Last Name\"\t\"Username\"\t\"Total [Total Pts: up to 90 Score] |1\"\t\"Lab_2 [Total Pts: 40 Score] |77\"\r\n\
                \"Li\"\t\"bli\"\t\"9\"\t\"Needs Grading\"\r\n\"Roy\"\t\"a_roy\"\t\"8\"\t\"\"\r\n";
    desk.write("bb.zip", pack::zip(&download))
        .write("gc.xls", book.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    let run =
        batch(&desk, "bb.zip", &[&DEADLINE[..], &["--late-penalty", "25", "--worksheet", "gc.xls"]].concat()).exits(0);
    assert!(!run.stdout.contains("replaced"), "{}", run.stdout);
    assert_eq!(scores(&desk), ["a_roy 10", "bli 15"]);
    assert_eq!(column(&desk, "out/worksheet.csv", "Lab_2"), ["30.00", "20.00"]);
}

#[test]
fn a_brightspace_download_fills_its_grade_export() {
    let desk = desk();
    hand_in(&desk, "d2l/31-9 - Ada Roy - Dec 4, 2026 905 AM/", Wrong);
    hand_in(&desk, "d2l/31-9 - Ada Roy - Dec 4, 2026 1159 PM/", Right);
    hand_in(&desk, "d2l/32-9 - bli Bob Li - Dec 5, 2026 1201 AM - ", Wrong);
    let export = |ada, bob| {
        format!(
            "OrgDefinedId,Username,Last Name,First Name,Lab 1 Points Grade <Numeric MaxPoints:5>,\
             Lab 2 Points Grade <Numeric MaxPoints:10 Weight:20>,End-of-Line Indicator\n\
             #001,#aroy,Roy,Ada,4,{ada},#\n#002,#bli,Li,Bob,3,{bob},#\n"
        )
    };
    desk.write("d2l/index.html", "").write("export.csv", export("", ""));
    batch(&desk, "d2l", &["--worksheet", "export.csv"]).exits(2).says("--column");
    batch(
        &desk,
        "d2l",
        &[&DEADLINE[..], &["--late-penalty", "10", "--worksheet", "export.csv", "--column", "Lab 2"]].concat(),
    )
    .exits(0);
    assert_eq!(desk.read("out/worksheet.csv"), export("10.00", "4.50"));
}

#[test]
fn what_moodle_would_skip_or_the_teacher_would_lose_is_named() {
    let desk = desk();
    for (number, name) in (1..).zip(["Ada", "Bob", "Cy", "Di"]) {
        moodle(&desk, "class", name, number, Right);
    }
    desk.write(
        "sheet.csv",
        "Identifier,Full name,Status,Grade,Maximum grade,Grade can be changed\n\
         Participant 1,Ada,Submitted for grading - 2 days 3 hours late,,20,Yes\n\
         Participant 2,Bob,Draft (not submitted),20.00,20,Yes\nParticipant 3,Cy,Submitted for grading,14.00,20,No\n\
         Participant 4,Di,\"Submitted for grading - Extension granted until: Monday, 7 December 2026, 9:00 AM\",,20,Yes\n",
    );
    let sheet = ["--worksheet", "sheet.csv"];
    let run = batch(&desk, "class", &sheet).exits(0).says("Late (1)\n  Ada (1)").says("all the same (1)\n  Bob (2)");
    run.says("upload skips (1)\n  Cy (3)")
        .says("covers (1)\n  Cy (3): 14.00 becomes 20.00")
        .says("after the worksheet");
    assert_eq!(submission(&results(&desk), "1")["late"], true);
    desk.write("d.csv", "student,submitted\nDi,2026-12-07 08:00\n");
    let more = ["--keep-grades", "--late-penalty", "10", "--decisions", "d.csv"];
    batch(&desk, "class", &[&sheet[..], &DEADLINE, &more].concat()).exits(0).says("Cy (3): 14.00, not 20.00");
    assert_eq!(grades(&desk), ["14.00", "20.00", "14.00", "20.00"]);
}

#[test]
fn a_guessed_encoding_is_said_and_can_be_overruled() {
    let desk = desk();
    hand_in(&desk, "class/lz/", Right);
    let name = || submission(&results(&desk), "lz")["name"].clone();
    desk.write("roster.csv", WINDOWS_1250.encode("username,name\nlz,Łukasz Żółć\n").0);
    batch(&desk, "class", &["--roster", "roster.csv"]).exits(0).says("was read as windows-1250").says("--encoding");
    assert_eq!(name(), "Łukasz Żółć");
    desk.write("roster.csv", b"username,name\nlz,Zo\x8e\n");
    batch(&desk, "class", &["--roster", "roster.csv"]).exits(2).says("--encoding macintosh");
    batch(&desk, "class", &["--roster", "roster.csv", "--encoding", "macintosh"]).exits(0);
    assert_eq!(name(), "Zoé");
}
