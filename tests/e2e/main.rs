//! End-to-end tests: the real binary, the real compiler.

mod author;
mod batch;
mod check;
mod ci;
mod corpus;
mod guards;
mod handout;
mod isolation;
mod repeatable;
mod stored;
mod student;
mod support;
mod tutorial;
