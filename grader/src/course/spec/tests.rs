use std::path::Path;

use super::*;
use crate::error::Result;
use crate::sys::files::Tree;

const SPEC: &str = r#"version = 1
title = "Total"
signature = "fn total(items: &[u32], start: u8) -> u64"
points = 2.5
statement = "Add them up."
cases = [{ items = [1, 2], start = 0, expect = 3 }]

[[random]]
input = { items = "vec(n, int(0, start))", start = "int(0, 9)" }

[complexity]
bound = "n"
"#;

fn parse(text: &str) -> Result<Exercise> {
    Exercise::parse(Path::new("exercises/total.toml"), text, &Tree::new())
}

#[test]
fn defaults_fill_in_a_short_spec() {
    let exercise = parse(SPEC).unwrap();
    assert_eq!(exercise.points.to_string(), "2.5");
    assert_eq!(exercise.size.text, "len(items)");
    assert_eq!(exercise.families[0].sizes.enough, 16384);
    let sizes = &exercise.random[0].sizes;
    assert_eq!(sizes.len(), 50);
    assert!((0..=12).all(|n| sizes.contains(&n)));
}

#[test]
fn keys_may_be_in_any_letter_case() {
    let shouted = SPEC.replace("title", "Title").replace("[complexity]", "[COMPLEXITY]").replace("{ items", "{ Items");
    assert_eq!(parse(&shouted).unwrap().random[0].recipe.identity, parse(SPEC).unwrap().random[0].recipe.identity);
}

#[test]
fn a_mistake_gets_its_file_line_and_cause() {
    for (from, to, line, words) in [
        ("version = 1", "version = 2", 1, "version 1 only"),
        ("version = 1\n", "", 1, "`version` is missing"),
        ("title = \"Total\"", "title = Total", 2, "quoted"),
        ("points = ", "points =\u{a0}", 4, "a no-break space"),
        ("points", "pionts", 4, "unknown key `pionts`\n  next: did you mean `points`?"),
        ("2.5", "-1", 4, "not a score"),
        ("2.5", "2\npartial_credit = 3", 5, "more than `points`"),
        ("2.5", "2\ncompare = \"stabel\"", 5, "did you mean `stable`?"),
        ("2.5", "2\ncompare = \"stable\"", 5, "`T: Ord`"),
        ("2.5", "2\nchecker = \"check\"", 5, "`module::function`"),
        ("2.5", "2\nforbid = [\"sort()\"]", 5, "a path such as"),
        ("fn total", "fn sum", 3, "one name"),
        ("start = 0, ", "", 6, "no value is given for the parameter `start`"),
        ("expect = 3", "expect = -3", 6, "-3 is not a `u64`"),
        ("{ items = \"", "{ itmes = \"", 9, "did you mean `items`?"),
        ("int(0, start)", "int(0, strat)", 9, "did you mean `start`?"),
        ("\"int(0, 9)\"", "\"len(items)\"", 9, "defined by one another"),
        ("[[random]]", "[[random]]\ncount = 0", 8, "from 1 to"),
        ("bound = \"n\"", "bound = \"T(n) = T(n-1) + 1\"", 12, "Master theorem does not apply"),
        ("bound = \"n\"", "bound = \"n\"\nbudgets = { additions = \"n\" }", 13, "not counted"),
        ("bound = \"n\"", "bound = \"n\"\ncutoff = 64\nsizes = { to = 64 }", 14, "twice the cutoff"),
        ("points = 2.5", "points = 2.5\ntolerance = 0.1", 5, "the answer has none"),
        ("-> u64\"", "-> f64\"\ntolerance = -1", 4, "at least 0 and below 1"),
        ("points = 2.5", "points = 2.5\npanics = \"stort > 1\"", 5, "did you mean `start`?"),
        ("points = 2.5", "points = 2.5\nrequires = [\"a::b::c\"]", 5, "`module::function`"),
        ("bound = \"n\"", "bound = \"n\"\n[limits]\nsteps = 0", 13, "a limit is 0"),
    ] {
        assert!(SPEC.contains(from), "{from}");
        let error = parse(&SPEC.replacen(from, to, 1)).err().unwrap_or_else(|| panic!("{to} was accepted")).to_string();
        assert!(error.starts_with(&format!("exercises/total.toml:{line}: ")) && error.contains(words), "{to}: {error}");
    }
}
