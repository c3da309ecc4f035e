//! Machines unlike the one that runs the tests.

mod full_disk;
mod no_landlock;
mod old_landlock;
mod rust_pin;
mod terminal;
