//! Similar code, and the teacher's pages.

use serde_json::json;

use super::small::Work::Right;
use super::small::{batch, desk, hand_in, results};

const ORIGINAL: &str = "pub fn total(items: &[u8]) -> u64 {
    let (mut front, mut back) = (0u64, 0u64);
    for (place, item) in items.iter().enumerate() {
        if place < items.len() / 2 { front += u64::from(*item) } else { back += u64::from(*item) }
    }
    front + back
}
";

#[test]
fn a_renamed_copy_is_shown_beside_its_original_and_costs_nothing() {
    let desk = desk();
    for student in ["ada", "bob", "cy"] {
        hand_in(&desk, &format!("class/{student}/"), Right);
    }
    let copy = ORIGINAL
        .replace("front", "left")
        .replace("item)", "x)")
        .replace("    for", "    let _mine = \"<b>\";\n    for");
    desk.write("class/ada/total.rs", ORIGINAL).write("class/cy/total.rs", copy);
    batch(&desk, "class", &[]).exits(0).says("pairs with similar code").says("mean 20.0");
    let results = results(&desk);
    assert_eq!(results["similar"], json!([{"exercise": "total", "ids": ["ada", "cy"], "similarity": 1.0}]));
    assert_eq!(results["identical"], json!([]));

    let (index, pair) =
        (desk.read("out/index.html").replace("&#x2f;", "/"), desk.read("out/teacher-pages/pair_1.html"));
    assert!(index.contains("teacher-pages/pair_1.html") && index.contains("teacher-pages/cy.html#total"));
    assert!(
        pair.contains("<mark>for (place, x) in") && pair.contains("&lt;b&gt;") && !pair.contains("&quot;;</mark>"),
        "{pair}"
    );
    assert!(
        desk.read("out/teacher-pages/cy.html").contains("let _mine")
            && !desk.read("out/reports/cy.html").contains("pair_1")
    );
    assert_eq!(index.matches("laid over the template").count(), 1);
}
