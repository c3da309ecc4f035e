//! The default sizes of a logarithmic bound on a `usize`.

use crate::support::{Desk, assert_verdict, repo};

/// Version 0.1.0 made this handout, and took n up to 2^62. One family has a generator.
#[test]
fn a_handout_with_the_larger_sizes_of_version_1_still_grades() {
    let (desk, fixture) = (Desk::new(), repo("tests/fixtures/handout-v1-usize"));
    let halve = "fn halve(mut n: usize) -> u32 { let mut count = 0; while n > 0 { n /= 2; count += 1 } count }";
    for (body, verdict) in [
        ("halve(n)", "passed"),
        ("let (mut n, mut count) = (n, 0); while halve(n) > 0 { n /= 2; count += 1 } count", "wrong_complexity"),
        ("halve(n).min(25)", "wrong_answer"),
    ] {
        desk.write("src/bits.rs", format!("pub fn bits(n: usize) -> u32 {{ {body} }}\n{halve}"));
        let report = desk.grader(&["check", "--course", fixture.to_str().unwrap(), "--format", "json"]).json();
        assert_verdict(&report, "bits", verdict, "");
    }
}
