//! Follows docs/tutorial.md: a block after a line that ends in a file name and a colon is written
//! to that file, and each `sh` block is run.

use std::path::Path;

use crate::support::{BINARY, Desk, repo, run};

#[test]
fn the_tutorial_works_as_written() {
    let (desk, page) = (Desk::new(), std::fs::read_to_string(repo("docs/tutorial.md")).unwrap());
    let path = format!("{}:{}", Path::new(BINARY).parent().unwrap().display(), std::env::var("PATH").unwrap());
    let (mut output, mut commands) = (String::new(), 0);
    for pair in page.split("```").collect::<Vec<_>>().chunks_exact(2) {
        let (language, block) = pair[1].split_once('\n').unwrap();
        match language {
            "sh" => {
                // A check of a failing solution exits with 1, and the text after it says so.
                let outcome = run(desk.program("bash").args(["-ec", block]).env("PATH", &path));
                assert!(
                    outcome.code == Some(0) || outcome.code == Some(1) && block.contains("grader check"),
                    "{block}{outcome:?}"
                );
                (output, commands) = (outcome.stdout, commands + 1);
            }
            "text" => block.lines().for_each(|line| assert!(output.contains(line), "{line}\nis not in\n{output}")),
            _ => {
                let file = pair[0].trim_end().strip_suffix("`:").and_then(|text| text.rsplit('`').next()).unwrap();
                assert!(language != "toml" || block.lines().count() <= 30, "{file} is long");
                desk.write(file, block);
            }
        }
    }
    assert!(commands >= 4);
}
