//! End-to-end tests: the real binary, the real compiler.

mod author;
mod batch;
mod check;
mod ci;
mod corpus;
mod cost;
mod engines;
mod guards;
mod handout;
mod isolation;
mod machine;
mod memory;
mod parts;
mod remembered;
mod repeatable;
mod scaffold;
mod stored;
mod student;
mod suites;
mod support;
mod tutorial;
mod variables;
mod workers;
