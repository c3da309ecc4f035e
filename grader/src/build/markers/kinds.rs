//! What kind of site an expression is, and which part of it a report points at.

use std::ops::Range;

use syn::spanned::Spanned;
use syn::{Block, Expr};

use super::containers::Containers;
use crate::sites::Kind;

/// Methods that cost next to nothing in std, or that rely on the type which is expected of them.
/// They get no site of their own inside an expression.
#[rustfmt::skip]
const SLIGHT: [&str; 30] = [
    "len", "is_empty", "iter", "iter_mut", "into_iter", "chars", "bytes", "enumerate", "zip", "rev", "map", "filter",
    "take", "skip", "step_by", "copied", "cloned", "unwrap", "expect", "unwrap_or", "unwrap_or_else", "map_or",
    "map_or_else", "and_then", "is_some", "is_none", "as_ref", "as_mut", "as_bytes", "into",
];

pub fn range(node: &impl Spanned) -> Range<usize> {
    node.span().byte_range()
}

/// What to point at, and what it is, if `expr` is a call, a loop or a test.
pub fn describe(expr: &Expr, containers: &Containers) -> Option<(Range<usize>, Kind)> {
    let header = |body: &Block| range(expr).start..body.brace_token.span.open().byte_range().start;
    Some(match expr {
        Expr::MethodCall(call) => (
            range(&call.method).start..call.paren_token.span.close().byte_range().end,
            Kind::Call { name: call.method.to_string(), on: containers.of_receiver(&call.receiver) },
        ),
        Expr::Call(call) => {
            let Expr::Path(path) = &*call.func else { return None };
            let name = path.path.segments.last()?.ident.to_string();
            // `Some(..)` and its kind are not calls.
            (range(expr), name.starts_with(|c: char| !c.is_uppercase()).then_some(Kind::Call { name, on: None })?)
        }
        Expr::Macro(call) => describe_macro(&call.mac)?,
        Expr::ForLoop(each) => (header(&each.body), Kind::Loop),
        Expr::While(each) => (header(&each.body), Kind::Loop),
        Expr::Loop(each) => (header(&each.body), Kind::Loop),
        Expr::If(test) => (range(&test.cond), Kind::Test),
        _ => return None,
    })
}

pub fn describe_macro(call: &syn::Macro) -> Option<(Range<usize>, Kind)> {
    Some((range(call), Kind::Call { name: format!("{}!", call.path.segments.last()?.ident), on: None }))
}

/// Whether a call inside another expression is a site too.
pub fn wants_own_site(expr: &Expr, kind: &Kind) -> bool {
    let Kind::Call { name, .. } = kind else { return false };
    match expr {
        Expr::MethodCall(_) => !SLIGHT.contains(&name.as_str()),
        // A list of items, like `Box::new(..)`, may rely on the type that is expected of it.
        Expr::Macro(call) => name == "format!" || name == "vec!" && call.mac.tokens.to_string().contains(';'),
        _ => !["new", "from", "zero", "one"].contains(&name.as_str()),
    }
}
