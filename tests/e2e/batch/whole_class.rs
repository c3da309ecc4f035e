//! A generated class, from the Moodle download to the files to upload.

use std::path::PathBuf;
use std::{env, fs};

use serde_json::json;

use super::class::{self, ABSENT, COPIERS, Class, EVERY_CASE};
use super::{needs_attention, pack, results, submission};
use crate::support::{Desk, exercise};

const CORE: [&str; 6] = ["nb_occ", "power", "horner", "karatsuba", "karatsuba_poly", "strassen"];

fn is_graded_rightly(size: usize, exercises: &[&str]) {
    let Class { students, moodle_zip, worksheet } = class::generate(size, exercises);
    let desk = Desk::new();
    desk.write("moodle.zip", &moodle_zip).write("Grades.csv", worksheet);
    let only = exercises.join(",");
    desk.grader(&[
        "batch",
        "moodle.zip",
        "--out",
        "out",
        "--only",
        &only,
        "--worksheet",
        "Grades.csv",
        "--allow-unconfined",
    ])
    .exits(0)
    .says(&format!("of {size} submissions"))
    .says("identical code, listed in index.html: 1");

    let results = results(&desk, "out");
    assert_eq!(results["submissions"].as_array().unwrap().len(), size);
    let (filled, index) = (desk.read("out/worksheet.csv"), desk.read("out/index.html"));
    let feedback = pack::unzip(fs::read(desk.path("out/feedback.zip")).unwrap());
    for student in &students {
        let row = submission(&results, &student.id);
        assert_eq!(row["name"], student.name);
        let line = filled.lines().find(|line| line.starts_with(&format!("Participant {},", student.id))).unwrap();
        let grade = line.split(',').nth(3).unwrap();
        let returned =
            feedback.iter().find(|(path, _)| path.contains(&format!("_{}_assignsubmission_file/", student.id)));
        let verdicts = match &student.expected {
            Ok(verdicts) => verdicts,
            Err(why) => {
                needs_attention(&desk, &student.id, why);
                assert_eq!((grade, returned), ("", None));
                continue;
            }
        };
        let mut score = 0.0;
        for (id, verdict) in verdicts {
            let result = exercise(row, id);
            assert_eq!(result["verdict"], *verdict, "student {}: {result:#}", student.id);
            score += if verdict == "passed" { result["max_score"].as_f64().unwrap() } else { 0.0 };
        }
        assert_eq!(row["score"].as_f64(), Some(score));
        assert_eq!(grade, format!("{:.2}", 20.0 * score / row["max_score"].as_f64().unwrap()));
        let page = row["report"].as_str().unwrap();
        assert_eq!(*returned.unwrap().1, desk.read(&format!("out/{page}")).into_bytes());
        assert!(index.contains(&format!("-{}.html", student.id)));
    }
    let missing: Vec<_> = results["missing"].as_array().unwrap().iter().map(|person| &person["name"]).collect();
    assert_eq!(missing, ABSENT);
    assert_eq!(results["unmatched"], json!([]));
    let groups = results["identical"].as_array().unwrap();
    let mut copiers = COPIERS.map(|index| &students[index]);
    copiers.sort_by_key(|student| &student.name);
    assert!(
        !groups.is_empty() && groups.iter().all(|group| group["ids"] == json!(copiers.map(|s| &s.id))),
        "{groups:?}"
    );
    assert_eq!(fs::read(desk.path("moodle.zip")).unwrap(), moodle_zip);
    assert_eq!(fs::read_dir(desk.temp()).unwrap().count(), 0);
}

#[test]
fn a_small_class_with_every_messy_case() {
    is_graded_rightly(EVERY_CASE, &["horner"]);
}

#[test]
#[ignore = "takes minutes"]
fn a_class_of_200() {
    is_graded_rightly(200, &CORE);
}

/// Writes `moodle.zip` and `Grades.csv`, for benchmarks and for trying things out:
///
///     CLASS_DIR=/tmp/class CLASS_SIZE=2000 CLASS_ONLY=horner cargo test --test e2e write_a_class -- --ignored
#[test]
#[ignore = "a generator, not a test"]
fn write_a_class() {
    let folder = env::var_os("CLASS_DIR")
        .map_or_else(|| PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("class"), PathBuf::from);
    let size = env::var("CLASS_SIZE").map_or(200, |size| size.parse().expect("CLASS_SIZE is a number"));
    let only = env::var("CLASS_ONLY").unwrap_or_else(|_| CORE.join(","));
    let class = class::generate(size, &only.split(',').collect::<Vec<_>>());
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("moodle.zip"), class.moodle_zip).unwrap();
    fs::write(folder.join("Grades.csv"), class.worksheet).unwrap();
}
