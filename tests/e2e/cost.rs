//! Counts by site: the line that a report points at, its cause, and `grader profile`.

use serde_json::Value;

use crate::author::{add_exercise, new_course};
use crate::support::{Desk, assert_verdict, exercise, reference, run, sample};

fn graded(id: &str, source: &str) -> Value {
    let desk = Desk::with_template(id);
    desk.write(&format!("src/{id}.rs"), source);
    desk.check(id)
}

/// The text of the line at `location`.
fn pointed<'a>(found: &Value, source: &'a str) -> &'a str {
    source.lines().nth(found["location"]["line"].as_u64().unwrap() as usize - 1).unwrap()
}

/// An exercise that is asked to be linear, and the report on another body for it.
fn linear(signature: &str, input: &str, right: &str, body: &str) -> Value {
    let desk = new_course();
    let id =
        add_exercise(&desk, signature, &format!("[[random]]\ninput = {input}\n[complexity]\nbound = \"n\""), right);
    desk.write(&format!("work/src/{id}.rs"), format!("pub fn {signature} {{\n{body}\n}}"));
    let report = desk.grader(&["check", "work", "--course", "course", "--only", &id, "--format", "json"]).json();
    exercise(&report, &id).clone()
}

#[test]
fn the_costly_line_and_its_cause_are_named() {
    for (id, name, line, words) in [
        ("karatsuba_poly", "four-products", "karatsuba_poly(u, v)", "four half-size products, where three are enough"),
        ("karatsuba_poly", "four-products", "karatsuba_poly(u, v)", "your counts suggest T(n) = 4T(n/2) + n"),
        ("karatsuba_poly", "depth-five", " * ", "the recursion stops at 6 levels"),
        ("karatsuba_poly", "schoolbook", " * ", "no function calls itself"),
        ("karatsuba_poly", "six-products-of-thirds", "product(&", "about n^1.63"),
        ("karatsuba", "shift-by-insert", "insert(0", "copying is quadratic, in `insert`"),
        ("power", "half-twice", "power(x, n / 2) * power", "two half-size calls, where one is enough"),
        ("power", "squares-afresh", "*", "about log^2 n"),
        ("nb_occ", "search-scan-left", "while a > 0", "within the bound on distinct values, linear when all are equal"),
        ("nb_occ", "jump-search", "while", "about n^0.5"),
        ("horner", "copies-tail", "to_vec()", "multiplications are within the bound, but copying is quadratic"),
        ("horner", "running-power", "*", "over the budget of multiplications"),
        ("horner", "fast-powers", "pow(x * x", "about n log n"),
        ("merge_sort", "remove-front", "remove(0)", "`remove` moves every item"),
        ("merge_sort", "remove-front", "remove(0)", "your counts suggest T(n) = 2T(n/2) + n^2"),
    ] {
        let source = sample(id, &format!("wrong_complexity--{name}"));
        let report = graded(id, &source);
        assert_verdict(&report, id, "wrong_complexity", words);
        assert!(pointed(exercise(&report, id), &source).contains(line), "{report:#}");
        assert_eq!(report["score"], if id == "merge_sort" { 3 } else { 0 }, "only merge_sort grants partial credit");
    }
}

#[test]
fn a_cause_claims_only_what_was_measured() {
    // Three products, and a search that does halve.
    for (id, name, untrue) in [("karatsuba", "halves-a-only", "four half-size"), ("nb_occ", "asserts-sorted", "halve")]
    {
        let found = exercise(&graded(id, &sample(id, &format!("wrong_complexity--{name}"))), id).clone();
        assert!(
            found["verdict"] == "wrong_complexity" && !found["cause"].as_str().unwrap().contains(untrue),
            "{found:#}"
        );
    }
    // 2x against 2.1x would read as no difference.
    let report = graded("horner", &sample("horner", "wrong_complexity--fast-powers"));
    let figure = |side: &str| {
        let text = exercise(&report, "horner")["diff"][side].as_str().unwrap().to_owned();
        text.split(": ").nth(1).unwrap().split('x').next().unwrap().parse::<f64>().unwrap()
    };
    assert!(figure("actual") >= 1.1 * figure("expected"), "{report:#}");
}

#[test]
fn a_solution_that_never_finishes_gets_a_table_a_line_and_a_cause() {
    let minors = sample("determinant", "wrong_complexity--minors");
    let restarts = "pub fn factorial<T: crate::ring::Ring>(n: u32) -> T {
        if n == 0 { return T::one() }
        (0..n).map(|_| factorial::<T>(n - 1)).sum()
    }";
    for (id, source, verdict) in
        [("determinant", minors.as_str(), "wrong_complexity"), ("factorial", restarts, "limit_exceeded")]
    {
        let report = graded(id, source);
        assert_verdict(&report, id, verdict, "exponential");
        let found = exercise(&report, id);
        let table = found["growth"].as_array().unwrap().iter().find(|series| series["at_fault"] == true).unwrap();
        assert!(table["points"].as_array().unwrap().len() >= 3 && found["cause"].is_string(), "{found:#}");
        assert!(pointed(found, source).contains(id) && found["location"]["line"] != 1, "{found:#}");
    }
}

#[test]
fn a_logarithm_cannot_hide_under_a_large_linear_term() {
    let body = "let mut total = 0;
        for index in 0..v.len() {
            for _ in 0..100 { total += 1 }
            let mut rest = index;
            while rest > 0 { rest /= 2 }
        }
        total / 100";
    let found = linear("count(v: &[u8]) -> usize", "{ v = \"vec(n, 1)\" }", "v.iter().map(|_| 1).sum()", body);
    assert_eq!((&found["verdict"], &found["location"]["line"]), (&"wrong_complexity".into(), &6.into()), "{found:#}");
    assert!(found["diff"]["actual"].as_str().unwrap().starts_with("about n log n on line 6"), "{found:#}");
}

#[test]
fn a_branch_that_is_taken_more_and_more_often_is_not_a_fault() {
    let body = "let (mut seen, mut repeats) = (std::collections::HashSet::new(), Vec::new());
        for item in v { if !seen.insert(item) { repeats.push(item.to_string()) } }
        repeats.len()";
    let right = "v.len() - v.iter().collect::<std::collections::HashSet<_>>().len()";
    let found = linear("repeats(v: &[u32]) -> usize", "{ v = \"vec(n, int(0, 100000))\" }", right, body);
    assert_eq!(found["verdict"], "passed", "{found:#}");
}

#[test]
fn what_std_does_without_steps_is_charged_and_named() {
    for (call, words) in [
        ("text.chars().count()", "`count`"),
        ("std::str::from_utf8(text.as_bytes()).map_or(0, str::len)", "`from_utf8`"),
        ("String::from_utf8_lossy(text.as_bytes()).len()", "`from_utf8_lossy`"),
        ("text.find('z').unwrap_or(text.len())", "`find`"),
        ("text.rfind('z').unwrap_or(text.len())", "`rfind`"),
        ("text.as_bytes().contains(&b'z') as usize + text.len()", "`contains`"),
        ("format!(\"{text}\").len()", "`format!`"),
        ("{ tree.insert(tree.len(), 0); text.len() }", "on a `BTreeMap`"),
    ] {
        let body = format!(
            "let (mut length, mut tree) = (0, std::collections::BTreeMap::<usize, u8>::new());
            let mut tree: std::collections::BTreeMap<usize, u8> = std::mem::take(&mut tree);
            for _ in text.bytes() {{
                length = {call};
            }}
            length"
        );
        let found = linear(
            "length(text: &str) -> usize",
            "{ text = \"text(n, 'ab')\" }",
            "text.bytes().map(|_| 1).sum()",
            &body,
        );
        assert!(found["cause"].as_str().is_some_and(|cause| cause.contains(words)), "{call}: {found:#}");
        assert_eq!(found["location"]["line"], 5, "{call}");
    }
}

#[test]
fn seeds_taken_from_the_machine_give_the_same_report_on_every_run() {
    let desk = Desk::with_template("nb_occ");
    let seeded = "let start = std::time::Instant::now();
        let clock = std::time::SystemTime::now().duration_since(std::time::UNIX_EPOCH).unwrap().subsec_nanos();
        let keys = std::hash::BuildHasher::hash_one(&std::hash::RandomState::new(), 0);
        let seed = clock as usize ^ keys as usize ^ start.elapsed().as_nanos() as usize ^ std::process::id() as usize;
        for _ in 0..seed % 7 { std::hint::black_box(0); }
        real::nb_occ(sorted, value)";
    let source = format!(
        "mod real {{ {} }}\npub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {{ {seeded} }}",
        reference("nb_occ")
    );
    desk.write("src/nb_occ.rs", source);
    let [first, second] = ["one", "other"].map(|cache| {
        let mut command = desk.command(&["check", "--only", "nb_occ", "--format", "json"]);
        run(command.env("GRADER_CACHE_DIR", desk.path(cache))).exits(0).stdout
    });
    assert_eq!(first, second);
}

#[test]
fn code_that_markers_would_break_is_graded_with_fewer_or_none() {
    let header = "use crate::ring::Ring;\npub fn horner<T: Ring>(c: &[T], x: T) -> T {";
    let fold = "c.iter().rev().fold(T::zero(), |sum, &c| sum * x + c)";
    // The first needs the type that is expected of an inner call; the second hides the markers' crate.
    let coerced = format!(
        "{header} let _: Option<Box<dyn Fn(u8) -> u8>> = Some(std::convert::identity(Box::new(|k| k.pow(2))));\n{fold} }}"
    );
    let hidden = format!("#![no_implicit_prelude]\nuse ::std::iter::Iterator;\n{header} {fold} }}");
    for (source, has_lines) in [(coerced, true), (hidden, false)] {
        let report = graded("horner", &source);
        assert_verdict(&report, "horner", "passed", "");
        assert_eq!(exercise(&report, "horner")["profile"].is_object(), has_lines, "{source}");
    }
}

#[test]
fn a_student_cannot_name_the_markers() {
    let report = graded("recurrence", "pub fn recurrence(n: u64) -> u128 { grader_runtime::back(1); n.into() }");
    assert_verdict(&report, "recurrence", "build_failed", "grader_runtime");
}

#[test]
fn profile_lists_the_cost_of_each_line_of_a_passing_solution() {
    let desk = Desk::with_template("horner");
    desk.grader(&["profile", "horner"]).exits(1).says("cannot be measured yet");
    desk.write(
        "src/horner.rs",
        "pub fn horner<T: crate::ring::Ring>(c: &[T], x: T) -> T {
    let Some((&first, rest)) = c.split_first() else { return T::zero() };
    first + x * horner(rest, x) // \x1b[2J
}",
    );
    let listing = desk.grader(&["profile", "horner", "--family", "1"]).exits(0).says("16,385 levels deep").stdout;
    let row: Vec<&str> = listing.lines().find(|line| line.contains("3 |")).unwrap().split_whitespace().collect();
    assert_eq!(row[..2], ["16,384", "16,384"], "its runs and multiplications:\n{listing}");
    assert!(row.contains(&"2.0x") && listing.contains("\\u{1b}[2J"), "{listing}");
}

#[test]
fn course_check_finds_an_arrangement_that_the_families_miss() {
    let desk = new_course();
    let spec = "size = \"max(len(a), len(b))\"\n[[random]]\ninput = { a = \"vec(n, int(0, 9))\", b = \"vec(n / 2, int(0, 9))\" }\n\
                [complexity]\nbound = \"n\"";
    let signature = "gap(a: &[u8], b: &[u8]) -> usize";
    add_exercise(&desk, signature, spec, "a.iter().chain(b).map(|_| 1).sum()");
    let lopsided = "let mut b = b.to_vec(); let mut cut = 0; while b.len() > a.len() { b.remove(0); cut += 1 } a.len() + b.len() + cut";
    desk.write("course/samples/gap/passed--trims-b.rs", format!("pub fn {signature} {{ {lopsided} }}"));
    let check = |flags: &[&str]| {
        desk.grader(&[&["course", "check", "course", "--only", "gap", "--seeds", "1"], flags].concat()).exits(0)
    };
    let said = check(&[]).says("passed--trims-b.rs is within O(n)").says("with `a` and `b` swapped: about n^2").stdout;
    assert!(!said.contains("sorted") && !said.contains("the reference"), "{said}");
    check(&["--no-rearrange"]).says("0 warnings");
    let only_shorter = format!("requires = [\"len(b) <= len(a)\"]\n{spec}");
    add_exercise(&desk, signature, &only_shorter, "a.iter().chain(b).map(|_| 1).sum()");
    check(&[]).says("0 warnings");
}
