//! A whole term, from the first download to the last regrade.

use serde_json::json;

use super::small::Work::{Right, Slow, Wrong};
use super::small::{DEADLINE, batch, column, desk, grades, moodle, results, returned};
use super::submission;

const HEADER: &str = "Identifier,Full name,Status,Grade,Maximum grade,Grade can be changed,Last modified (submission),Feedback comments\n";
const SUBMITTED: &str = "Submitted for grading";

/// Name, status and time of hand-in, from participant 1 on.
const STUDENTS: [(&str, &str, &str); 10] = [
    ("Ada Roy", SUBMITTED, "Friday, 4 December 2026, 9:00 PM"),
    ("Bob Li", SUBMITTED, "Saturday, 5 December 2026, 12:10 AM"),
    ("Cy Oh", SUBMITTED, "Friday, 4 December 2026, 11:59 PM"),
    ("Di Ng", "Submitted for grading - 1 day 10 hours late", "Sunday, 6 December 2026, 10:00 AM"),
    ("Ed Fox", "Submitted for grading - 1 day 10 hours late", "Sunday, 6 December 2026, 10:00 AM"),
    ("Flo Day", SUBMITTED, "Thursday, 3 December 2026, 8:00 AM"),
    ("Gus May", "No submission", "-"),
    ("Hal Ito", "Submitted for grading - 9 days late", "Sunday, 13 December 2026, 11:00 PM"),
    ("Ivy Poe", "No submission", "-"),
    ("Jo Kim", "No submission", "-"),
];

fn worksheet(cells: [(&str, &str); 10]) -> String {
    let quoted = |cell: &str| if cell.contains(',') { format!("\"{cell}\"") } else { cell.to_owned() };
    let rows = (1..).zip(STUDENTS).zip(cells).map(|((number, (name, status, time)), (grade, feedback))| {
        format!("Participant {number},{name},{status},{grade},100.00,Yes,{},{}\n", quoted(time), quoted(feedback))
    });
    HEADER.to_owned() + &rows.collect::<String>()
}

#[test]
fn a_term_runs_from_the_first_download_to_the_last_regrade() {
    let desk = desk();
    for (number, work) in (1..).zip([Right, Slow, Wrong, Right, Right, Slow]) {
        moodle(&desk, "first", STUDENTS[number as usize - 1].0, number, work);
    }
    let mut blank = [("", ""); 10];
    blank[2].1 = "See me.";
    desk.write("sheet.csv", worksheet(blank));
    let group = |name| if ["Flo Day", "Gus May"].contains(&name) { "Herons" } else { "" };
    desk.write(
        "roster.csv",
        "name,group\n".to_owned() + &STUDENTS.map(|(name, ..)| format!("{name},{}\n", group(name))).concat(),
    );
    let lists = ["--worksheet", "sheet.csv", "--roster", "roster.csv", "--groups"];
    let policy = [&DEADLINE[..], &["--grace", "15m", "--late-penalty", "10", "--late-cap", "30"]].concat();

    batch(&desk, "first", &[&lists[..], &policy].concat())
        .exits(0)
        .says("Di Ng (4): handed in 2026-12-06 10:00, 2 days late");
    assert_eq!(grades(&desk), ["100.00", "62.50", "50.00", "80.00", "80.00", "62.50", "62.50", "", "", ""]);

    // An override, an extension, an excuse, a zero, and an exercise excused for one member of the group.
    desk.write(
        "decisions.csv",
        "student,exercise,score,excused,extension,comment\n\
         Cy Oh,total,7,,,Right idea\nParticipant 5,,,,2 days,\nIvy Poe,,,yes,,\nJo Kim,,0,,,\n\"May, Gus\",total,,yes,,Ill\n",
    );
    batch(&desk, "first", &[&lists[..], &["--decisions", "decisions.csv"]].concat()).exits(0).says("6 unchanged");
    assert_eq!(grades(&desk), ["100.00", "62.50", "85.00", "80.00", "100.00", "62.50", "100.00", "", "", "0.00"]);

    moodle(&desk, "late", "Hal Ito", 8, Right);
    batch(&desk, "late", &["--add"]).exits(0).says("Graded 7 of 7");
    assert_eq!(grades(&desk)[6..8], ["100.00", "70.00"]);

    // The spec gave too little for slow work. The new download has everyone, and the worksheet the uploaded grades.
    let spec = "course/exercises/total.toml";
    desk.write(spec, desk.read(spec).replace("partial_credit = 2.5", "partial_credit = 5"));
    batch(&desk, "late", &["--add"]).exits(2).says("differ in their course");
    moodle(&desk, "first", "Hal Ito", 8, Right);
    desk.write("sheet.csv", desk.read("out/worksheet.csv"));
    let last = batch(&desk, "first", &lists)
        .exits(0)
        .says("Bob Li (2): 62.50 becomes 75.00")
        .says("Flo Day (6): 62.50 becomes 75.00");
    assert!(!last.stdout.contains("changed since;") && !last.stdout.contains("Dropped"), "{}", last.stdout);
    let expected = worksheet([
        ("100.00", ""),
        ("75.00", ""),
        ("85.00", "See me. [grader: 17 of 20, measured 10; total: measured 0, decided 7; total: Right idea]"),
        ("80.00", "[grader: 16 of 20, measured 20; handed in 2026-12-06 10:00, 2 days late, which costs 20% (4 off)]"),
        ("100.00", "[grader: extension until 2026-12-06 23:59]"),
        ("75.00", ""),
        ("100.00", "[grader: 20 of 20, measured 15; total: measured 5, excused, so the rest is scaled up; total: Ill]"),
        ("70.00", "[grader: 14 of 20, measured 20; handed in 2026-12-13 23:00, 9 days late, which costs 30% (6 off)]"),
        ("", "[grader: whole grade: measured nothing, excused]"),
        ("0.00", "[grader: whole grade: measured nothing, decided 0]"),
    ]);
    assert_eq!(desk.read("out/worksheet.csv"), expected);

    let table =
        ["name", "status", "score", "measured_score"].map(|heading| column(&desk, "out/grades.csv", heading).join("|"));
    assert_eq!(
        table,
        [
            "Ada Roy|Bob Li|Cy Oh|Di Ng|Ed Fox|Flo Day|Gus May|Hal Ito|Ivy Poe|Jo Kim",
            "graded|graded|graded|graded|graded|graded|graded|graded|excused|decided",
            "20|15|17|16|20|15|20|14||0",
            "20|15|10|20|20|15|15|20||",
        ]
    );
    let results = results(&desk);
    let (cy, herons) = (submission(&results, "3"), &submission(&results, "6")["members"]);
    assert_eq!(json!([cy["score"], cy["measured_score"], cy["decisions"][0]["score"]]), json!([17, 10, 7]));
    assert_eq!(
        json!([herons[0]["score"], herons[1]["score"], submission(&results, "5")["late"]]),
        json!([15, 20, false])
    );
    let page = |number| returned(&desk, number).unwrap();
    assert!(page(3).contains("<b>17</b> / 20 <small>measured: 10") && page(3).contains("Right idea"));
    assert!(page(7).contains("Gus May") && page(7).contains("total: Ill") && !page(6).contains("total: Ill"));
    assert!(desk.read("out/index.html").contains(">17<small>measured 10</small>"));
}
