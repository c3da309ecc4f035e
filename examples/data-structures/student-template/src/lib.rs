//! One module for each exercise. `grader show ID` gives its statement.

pub mod random;
