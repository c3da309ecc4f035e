//! What the unit tests share.

use proptest::test_runner::{Config, RngSeed};

/// For `#![proptest_config(seeded(256))]`: every run tries the same `cases`, so a failure needs no file to come back.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(0), failure_persistence: None, ..Config::default() }
}
