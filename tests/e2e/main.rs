//! End-to-end tests: the real binary, the real compiler.
#![allow(dead_code)]

mod batch;
mod ci;
mod support;
