//! The example course.

use crate::support::{Desk, repo};

#[test]
fn the_data_structures_course_is_sound() {
    let course = repo("examples/data-structures");
    Desk::new()
        .grader(&["course", "check", course.to_str().unwrap(), "--seeds", "1"])
        .exits(0)
        .says("on 1 seed: 0 errors, 0 warnings");
}
