//! `[limits]`: what one call of a solution may use.

use schemars::JsonSchema;
use serde::Deserialize;

#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Limits {
    /// Inputs up to this size are small: not finishing on one is `limit_exceeded`. Default: 16.
    pub small: u64,
    /// Steps on a small input. Default: 200,000,000.
    pub small_steps: u64,
    /// Steps on any other input. Default: 3,000,000,000.
    pub steps: u64,
    /// Steps in each `#[test]` function. Default: 200,000,000.
    pub test_steps: u64,
    /// Heap memory, in MiB. Default: 128.
    pub memory_mib: u32,
    /// Stack, in MiB. Default: 64.
    pub stack_mib: u32,
    /// What may be printed on a small input, in MiB. Default: 8.
    pub output_mib: u32,
    /// Processor time, as a backstop for work that is not counted. Default: 60.
    pub seconds: u32,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            small: 16,
            small_steps: 200_000_000,
            steps: 3_000_000_000,
            test_steps: 200_000_000,
            memory_mib: 128,
            stack_mib: 64,
            output_mib: 8,
            seconds: 60,
        }
    }
}
