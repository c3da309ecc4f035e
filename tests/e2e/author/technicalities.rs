//! Harmless changes to a signature are accepted, and a beginner's compiler errors get a hint.

use crate::author::{add_exercise, new_course};
use crate::support::{Desk, assert_verdict, exercise, reference, sample};

#[test]
fn bounds_that_the_element_meets_and_vectors_for_slices_pass() {
    let desk = Desk::with_template("horner,insertion_sort,nb_occ");
    let shared = "Clone + Copy + Default + Send + Sync + Eq + std::fmt::Debug + std::fmt::Display + 'static";
    let horner = reference("horner").replace("T: Ring", &format!("T: Ring + {shared}")).replace("&[T]", "&Vec<T>");
    let nb_occ = sample("nb_occ", "passed--asks-every-relation");
    desk.write("src/horner.rs", horner)
        .write("src/nb_occ.rs", nb_occ.replace("T: Ord", &format!("T: Ord + std::hash::Hash + {shared}")))
        .write("src/insertion_sort.rs", sample("insertion_sort", "passed--adds-copy-takes-vec"));
    desk.grader(&["check", "--only", "horner,insertion_sort,nb_occ"]).exits(0);
}

#[test]
fn a_ring_gains_no_order_hash_or_division() {
    let desk = Desk::with_template("horner");
    for bound in ["PartialOrd", "std::hash::Hash", "std::ops::Div<Output = T>"] {
        desk.write("src/horner.rs", reference("horner").replace("T: Ring", &format!("T: Ring + {bound}")));
        assert_verdict(&desk.check("horner"), "horner", "build_failed", "the only bounds that you may add are Clone");
    }
}

#[test]
fn a_spec_can_ask_for_the_exact_signature() {
    let desk = new_course();
    let (signature, body) = ("long<T: Ord>(a: &[T], b: &str) -> bool", "a.len() > b.len()");
    let spec = "[[random]]\ninput = { a = \"vec(n, 1)\", b = \"'abc'\" }\n[complexity]\nbound = \"n\"\n";
    let check = |head: &str, tail: &str, written: &str| {
        add_exercise(&desk, signature, &format!("{head}{spec}{tail}"), body);
        desk.write("work/src/long.rs", format!("pub fn {written} {{ {body} }}"));
        desk.grader(&["check", "work", "--course", "course", "--only", "long", "--format", "json"]).json()
    };
    let (copy, string) = (signature.replace("Ord", "Ord + Copy"), signature.replace("&str", "&String"));
    assert_verdict(&check("", "", &string), "long", "passed", "");
    assert_verdict(&check("", "budgets = { clones = \"0\" }", &copy), "long", "build_failed", "are Clone, Default");
    for written in [copy, string] {
        let report = check("exact_signature = true\n", "", &written);
        assert_verdict(&report, "long", "build_failed", "asks for exactly this signature");
    }
    desk.grader(&["show", "long", "--course", "course"]).exits(0).says("Exactly this signature");
}

/// The hints on a body of `horner`, or of `nb_occ`, that does not compile.
fn hints(desk: &Desk, id: &str, body: &str) -> String {
    let head = match id {
        "horner" => "use crate::ring::Ring;\npub fn horner<T: Ring>(p: &[T], x: T) -> T",
        _ => "pub fn nb_occ<K: Ord + Clone>(p: &[K], x: &K) -> usize",
    };
    desk.write(&format!("src/{id}.rs"), format!("{head} {{\n{body}\n; todo!() }}"));
    let report = desk.check(id);
    assert_verdict(&report, id, "build_failed", "diagnostics");
    exercise(&report, id).get("hints").map(ToString::to_string).unwrap_or_default()
}

#[test]
fn generic_code_that_trips_a_beginner_gets_a_hint() {
    let desk = Desk::with_template("horner,nb_occ");
    let (zero, star, order) = ("`vec![T::zero(); n]`", "`*a + *b`", "no order and no sign");
    for (id, body, words) in [
        ("horner", "let mut out = vec![0; 3]; out[0] += x", zero),
        ("horner", "let out = vec![vec![0; 3]; 3]; let _: Vec<Vec<T>> = out", zero),
        ("horner", "2 * x", zero),
        ("horner", "x == 0.0", zero),
        ("horner", "&p[0] + &p[1]", star),
        ("horner", "for c in p { c * x; }", star),
        ("horner", "for c in p { x - c; }", star),
        ("horner", "let mut sum = x; for c in p { sum += c }", star),
        ("horner", "p.iter().sum::<T>()", star),
        ("horner", "x.abs()", order),
        ("horner", "&x < &p[0]", order),
        ("horner", "p.iter().max()", order),
        ("horner", "let mut a = vec![vec![x]];\na[1][0] -= x * a[0][0];", "let value = x * a[0][0]; a[1][0] -= value;"),
        ("horner", "static mut CALLS: u32 = 0;\nCALLS += 1", "`static mut` needs"),
        ("horner", "static mut CALLS: u32 = 0;\nunsafe {\nCALLS += 1 }", "`static mut` needs"),
        ("nb_occ", "p[0] < x", "compare a `K` with a `K`"),
        ("nb_occ", "let mut out = vec![0; 3]; out[0] = x.clone()", "start from `Vec::new()`"),
    ] {
        let hints = hints(&desk, id, body);
        assert!(hints.contains(words), "{body}: {hints}");
    }
}

#[test]
fn other_errors_get_none_of_those_hints() {
    let desk = Desk::with_template("horner");
    let type_errors = "let _: bool = 0;\nlet _: Vec<T> = 0;\nlet _: usize = x;\np.abs();\nx.len();\np + p;\n\
                       vec![x].push(&p[0]);\np[x];\np < 3;\nx / x";
    for body in type_errors.lines().chain(["let mut a = vec![x]; let first = &a[0]; a.push(x); a[0] += *first"]) {
        assert_eq!(hints(&desk, "horner", body), "", "{body}");
    }
    assert!(!hints(&desk, "horner", "unsafe { p.get_unchecked(0) }").contains("static"));
}
