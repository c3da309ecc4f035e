//! The output folder.

use std::fs;

use super::{arguments, batch, batch_into, put, results, right, scores, submission, wrong};
use crate::support::{Desk, run};

#[test]
fn names_stay_text_in_the_spreadsheet_the_pages_and_the_terminal() {
    let desk = Desk::new();
    put(&desk, "class/=1+1", &right());
    put(&desk, "class/<img src=x> \"Zoé\"", &wrong());
    desk.write("class/red\x1b]0;\nGraded/lab.pdf", "%PDF");
    let outcome = batch(&desk, "class", &[]).exits(0).says("red\\u{1b}]0;\\nGraded");
    assert!(!outcome.stdout.contains('\x1b'));
    let lines = [
        "\u{feff}id,name,email,status,score,max_score,horner,notes",
        r#""'=1+1","'=1+1",,"graded",10,10,10,"#,
        r#""<img src=x> ""Zoé""","<img src=x> ""Zoé""",,"graded",0,10,0,"#,
        r#""red\u{1b}]0; Graded","red\u{1b}]0; Graded",,"attention",,10,,"no crate, and no .rs file named for an exercise; it holds lab.pdf""#,
    ];
    assert_eq!(desk.read("out/grades.csv"), lines.join("\r\n") + "\r\n");
    let page = submission(&results(&desk, "out"), "<img src=x> \"Zoé\"")["report"].as_str().unwrap().to_owned();
    for html in [desk.read("out/index.html"), desk.read(&format!("out/{page}"))] {
        assert!(html.contains("&lt;img") && !html.contains("<img src"));
    }
    batch(&desk, "class", &["--semicolons"]).exits(0);
    assert!(desk.read("out/grades.csv").contains(r#""'=1+1";"'=1+1";;"graded";10;10;10;"#));
}

#[test]
fn the_output_may_lie_beside_the_submissions() {
    let desk = Desk::new();
    put(&desk, "ada", &right());
    put(&desk, "bob", &wrong());
    batch(&desk, ".", &[]).exits(0);
    fs::remove_dir_all(desk.path("bob")).unwrap();
    batch(&desk, ".", &[]).exits(0);
    assert_eq!(scores(&desk), ["ada 10"]);
    assert!(desk.path("out/reports/ada.html").exists() && !desk.path("out/reports/bob.html").exists());
}

#[test]
fn nothing_of_the_teachers_is_written_over() {
    let desk = Desk::new();
    put(&desk, "class/ada", &right());
    desk.write("mine/grades.csv", "name\nada\n").write("file", "");
    batch_into(&desk, "class", "mine", &[]).exits(2).says("mine/grades.csv: it would be written over");
    batch_into(&desk, "class", "file", &[]).exits(2).says("this is a file");
    for out in ["class", "class/ada", "class/ada/out", "new/../class"] {
        batch_into(&desk, "class", out, &[]).exits(2).says("the submissions");
    }
    batch(&desk, "class", &[]).exits(0);
    batch(&desk, "class", &["--roster", "out/grades.csv"]).exits(2).says("would be written over it");
    assert_eq!(desk.read("mine/grades.csv"), "name\nada\n");
}

#[test]
fn a_machine_that_cannot_confine_is_refused_unless_allowed() {
    let desk = Desk::new();
    put(&desk, "class/ada", &right());
    let allowed = arguments("class", "out");
    let unconfined = |args| run(desk.command(args).env("GRADER_DISABLE", "landlock"));
    unconfined(&allowed[..allowed.len() - 1]).exits(3).says("Landlock").says("--allow-unconfined");
    assert!(!desk.path("out").exists());
    unconfined(&allowed).exits(0).says("graded unconfined");
    assert!(results(&desk, "out")["missing_protections"].to_string().contains("Landlock"));
}
