//! Right work that is not where it should be gets its grade or the teacher's attention, never a zero.

use std::fs;

use super::{WRONG, batch, needs_attention, put, scores, with_horner, wrong};
use crate::support::{Desk, reference, repo};

#[test]
fn a_solution_under_another_name_is_graded_or_pointed_out() {
    let desk = Desk::new();
    let (solution, stub) = (reference("horner"), fs::read_to_string(repo("student-template/src/horner.rs")).unwrap());
    desk.write("class/a/horner_final.rs", &solution).write("class/b/horner-3f2a1b4c-1111.rs", &solution);
    for name in ["c", "d", "e", "f"] {
        put(&desk, &format!("class/{name}"), &with_horner(&stub));
    }
    desk.write("class/c/src/horner (1).rs", &solution).write("class/d/src/lib.rs", &solution);
    desk.write("class/e/src/horner_v1.rs", WRONG).write("class/e/src/horner_v2.rs", &solution);
    // Another exercise's private helper is no attempt, and the exercise's own file beats any variant.
    desk.write("class/f/src/power.rs", "pub fn power() {}\nfn horner() {}\n");
    put(&desk, "class/g", &wrong());
    desk.write("class/g/src/horner_old.rs", &solution);
    desk.write("class/h/horner.rs", solution.clone() + &"// padding\n".repeat(100_000));
    batch(&desk, "class", &[]).exits(0);
    assert_eq!(scores(&desk), ["a 10", "b 10", "c 10", "d -", "e -", "f 0", "g 0", "h -"]);
    assert!(desk.read("out/grades.csv").contains("horner_final.rs was graded as src/horner.rs"));
    needs_attention(&desk, "d", "`fn horner` is written in src/lib.rs");
    needs_attention(&desk, "e", "src/horner_v1.rs, src/horner_v2.rs");
    needs_attention(&desk, "h", "src/horner.rs is larger than the limit");
}

#[test]
fn the_helpers_of_a_loose_file_come_along() {
    let desk = Desk::new();
    let calling =
        |path| format!("pub fn horner<T: crate::ring::Ring>(c: &[T], x: T) -> T {{ {path}::horner(c, x) }}\n");
    let (child, sibling) = (calling("util") + "mod util;\n", calling("crate::util"));
    for (name, own, helper) in [
        ("a", &child, "util.rs"),
        ("b", &child, "horner/util.rs"),
        ("c", &child, "util/mod.rs"),
        ("d", &sibling, "util/mod.rs"),
    ] {
        desk.write(&format!("class/{name}/horner.rs"), own)
            .write(&format!("class/{name}/{helper}"), reference("horner"));
    }
    batch(&desk, "class", &[]).exits(0);
    assert_eq!(scores(&desk), ["a 10", "b 10", "c 10", "d 10"]);
}
