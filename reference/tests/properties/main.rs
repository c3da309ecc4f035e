//! Checks every model solution against a naive one, and against known values.

mod arithmetic;
mod counting;
mod matrices;
mod operation_counts;
mod polynomials;
mod sequences;

use proptest::test_runner::{Config, RngSeed};

/// The same cases on every run, and no files left behind by a failure.
fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(0), failure_persistence: None, ..Config::default() }
}

#[test]
fn the_template_has_the_same_ring() {
    assert_eq!(include_str!("../../src/ring.rs"), include_str!("../../../student-template/src/ring.rs"),);
}
