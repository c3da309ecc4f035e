//! A group's grade and report go to each member, and to nobody else.

use super::small::Work::{Right, Wrong};
use super::small::{DEADLINE, batch, column, desk, feedback, grades, hand_in, moodle, returned};

#[test]
fn under_blind_marking_a_groups_number_is_nobodys() {
    let desk = desk();
    moodle(&desk, "class", "Team A", 5, Right);
    moodle(&desk, "class", "Team B", 6, Wrong);
    let rows =
        "Participant 5,Team: B,,20\nParticipant 6,Team A,,20\nParticipant 7,Team A,,20\nParticipant 8,Team C,,20\n";
    desk.write("sheet.csv", format!("Identifier,Group,Grade,Maximum grade\n{rows}"));
    desk.write("d.csv", "student,score\n7,19\n");
    batch(&desk, "class", &["--worksheet", "sheet.csv", "--decisions", "d.csv"]).exits(0).says("Did not submit (1)");
    assert_eq!(grades(&desk), ["10.00", "20.00", "19.00", ""]);
    assert_eq!([5, 6, 7].map(|number| returned(&desk, number).unwrap().contains("424242")), [true, false, false]);
    assert_eq!(feedback(&desk).len(), 3);

    desk.write(
        "sheet.csv",
        "Identifier,Grade,Maximum grade\nParticipant 5,,20\nParticipant 6,,20\nParticipant 7,,20\n",
    );
    desk.write("d.csv", "student\n");
    batch(&desk, "class", &["--worksheet", "sheet.csv"]).exits(0).says("Team A (5) may be a group");
    assert_eq!(grades(&desk), ["", "", ""]);
    assert!(!desk.path("out/feedback.zip").exists());
}

#[test]
fn a_rosters_group_shares_a_members_work_only_when_asked() {
    let desk = desk();
    for (folder, work) in [("ada", Right), ("owls", Wrong), ("ed", Right)] {
        hand_in(&desk, &format!("class/{folder}/"), work);
    }
    desk.write("roster.csv", "username,group\nada,TD 1\nbob,TD 1\ncy,Owls\ndi,Owls\ned,Owls\n");
    let graded = || {
        let [names, scores] = ["name", "score"].map(|heading| column(&desk, "out/grades.csv", heading));
        let mut lines: Vec<_> = names.iter().zip(scores).map(|(name, score)| format!("{name} {score}")).collect();
        lines.sort();
        lines
    };
    batch(&desk, "class", &["--roster", "roster.csv"])
        .exits(0)
        .says("does not count for ed, who has another submission");
    assert_eq!(graded(), ["ada 20", "bob ", "cy 10", "di 10", "ed 20"]);
    batch(&desk, "class", &["--roster", "roster.csv", "--groups"]).exits(0);
    assert_eq!(graded(), ["ada 20", "bob 20", "cy 10", "di 10", "ed 20"]);
    batch(&desk, "class", &["--groups"]).exits(2).says("needs a roster");

    // The group is late when its sender is.
    desk.write("roster.csv", "username,group,submitted\nbob,A,\nada,A,2026-12-05 10:00\ned,,46360\n");
    let late = [&DEADLINE[..], &["--late-penalty", "10", "--roster", "roster.csv", "--groups"]].concat();
    batch(&desk, "class", &late).exits(0).says("ed: `46360` does not read as one time");
    assert_eq!(graded(), ["ada 18", "bob 18", "ed 20", "owls 10"]);
}
