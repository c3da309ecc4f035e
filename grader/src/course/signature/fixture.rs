//! Course-defined types for tests.

use super::{Signature, Template};
use crate::course::expr::{Expr, Rng, Scope};
use crate::course::value::{Type, Value};
use crate::sys::digest::Digest;

const TYPES: &str = "
    pub enum Tree { Nil, Leaf(i64), Sum(Box<Tree>, Box<Tree>), Named { name: String, rest: Forest } }
    pub struct Forest(pub Vec<Tree>);
    pub struct Point { pub x: f64, pub y: f64 }
    pub struct Chain { pub item: u8, pub next: Option<Box<Chain>> }";

pub fn signature(parameters: &str) -> Signature {
    let files = [("src/f.rs".to_owned(), TYPES.into())].into();
    Signature::parse_in(&format!("fn f({parameters}) -> u8"), &[], &Template::new(&files, "f")).unwrap()
}

/// The value of an expression, as one of the type `ty`.
pub fn typed(ty: &str, expression: &str) -> (Value, Type) {
    let signature = signature(&format!("x: {ty}"));
    let expr = Expr::parse_with(expression, &signature.tags()).unwrap();
    let (value, ty) =
        (Scope::new(Rng::new(Digest::of("")), []).eval(&expr).unwrap(), signature.input().child(0).clone());
    (ty.fit(value).unwrap(), ty)
}
