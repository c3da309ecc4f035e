//! The small expression language of specs: generators, preconditions, sizes and budgets.

mod arithmetic;
mod call;
mod eval;
mod functions;
mod graphs;
mod nest;
mod parse;
mod rng;
#[cfg(test)]
mod tests;
mod tree;
mod words;

pub use eval::Scope;
pub use rng::Rng;
pub use tree::Expr;
