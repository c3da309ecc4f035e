//! Grading in CI, and installing.
