//! A copy of a crate that panics, with the numbers, where 64 bits would have given another result.

use std::ops::Range;

use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{BinOp, Expr};

use crate::build::markers::{on_own_thread, parse};
use crate::evidence::Location;
use crate::sys::files::Tree;

/// How the message of a probe's panic starts.
pub const FINDING: &str = "with 32 bits, it ";

const MODULE: &str = include_str!("probe.rs.in");

/// With `overflow`, the arithmetic on that line is probed; without, every cast to `usize` or `isize`.
/// `None` if there is nothing to probe. No line moves.
pub fn probed(tree: &Tree, overflow: Option<&Location>) -> Option<Tree> {
    let edited = on_own_thread(|| {
        let wanted = tree.iter().filter(|(path, _)| overflow.map_or(path.ends_with(".rs"), |at| at.file == **path));
        let probe = |(path, bytes): (&String, &Vec<u8>)| {
            let source = str::from_utf8(bytes).ok()?;
            let mut prober = Prober { source, line: overflow.map(|at| at.line as usize), depth: 0, edits: Vec::new() };
            prober.visit_file(&parse(source)?);
            let module = MODULE.replace("FINDING", FINDING);
            (!prober.edits.is_empty()).then(|| (path.clone(), (prober.take(0..source.len()) + &module).into_bytes()))
        };
        wanted.filter_map(probe).collect::<Tree>()
    })?;
    (!edited.is_empty()).then(|| tree.clone().into_iter().chain(edited).collect())
}

struct Prober<'a> {
    source: &'a str,
    line: Option<usize>,
    /// Of inline modules.
    depth: usize,
    /// Replacements that do not overlap.
    edits: Vec<(Range<usize>, String)>,
}

impl Prober<'_> {
    /// The source in `range`, with the edits inside it, which are used up.
    fn take(&mut self, range: Range<usize>) -> String {
        let is_inside = |(edit, _): &mut (Range<usize>, String)| range.start <= edit.start && edit.end <= range.end;
        let mut inside: Vec<_> = self.edits.extract_if(.., is_inside).collect();
        inside.sort_by_key(|(edit, _)| edit.start);
        let (mut text, mut copied) = (String::new(), range.start);
        for (edit, new) in inside {
            text += &self.source[copied..edit.start];
            text += &new;
            copied = edit.end;
        }
        text + &self.source[copied..range.end]
    }

    fn text(&mut self, expr: &Expr) -> String {
        self.take(expr.span().byte_range())
    }

    fn replacement(&mut self, expr: &Expr) -> Option<String> {
        let module = format!("self::{}__width", "super::".repeat(self.depth));
        let lines = expr.span().start().line..=expr.span().end().line;
        let is_on_line = self.line.is_some_and(|line| lines.contains(&line));
        let checked = |left: String, sign: &str, right: String, result: &str| {
            format!(
                "(match ({left}, {right}) {{ (__l, __r) => {{ {module}::operation(&__l, {sign:?}, &__r); {result} }} }})"
            )
        };
        Some(match expr {
            // A literal takes its type from the cast.
            Expr::Cast(cast) if self.line.is_none() && !matches!(*cast.expr, Expr::Lit(_)) => {
                let to =
                    Some(&self.source[cast.ty.span().byte_range()]).filter(|to| ["usize", "isize"].contains(to))?;
                format!("{module}::cast({}, {to:?}) as {to}", self.text(&cast.expr))
            }
            Expr::Binary(binary) if is_on_line => {
                let (sign, assigns) = sign(binary.op)?;
                match (self.text(&binary.left), self.text(&binary.right)) {
                    (left, right) if assigns => {
                        checked(left.replace('\n', " "), sign, right, &format!("{left} {sign}= __r"))
                    }
                    (left, right) => checked(left, sign, right, &format!("__l {sign} __r")),
                }
            }
            Expr::MethodCall(call) if is_on_line => match (call.method.to_string().as_str(), call.args.first()) {
                ("pow", Some(power)) => {
                    checked(self.text(&call.receiver), "to the power", self.text(power), "__l.pow(__r)")
                }
                (name @ ("sum" | "product"), None) => {
                    let start = if name == "sum" { "\"+\", 0" } else { "\"*\", 1" };
                    let rest = self.take(call.receiver.span().byte_range().end..expr.span().byte_range().end);
                    format!("{}.inspect({module}::fold({start})){rest}", self.text(&call.receiver))
                }
                _ => return None,
            },
            _ => return None,
        })
    }
}

/// The sign of an operation that can overflow, and whether it assigns.
fn sign(operator: BinOp) -> Option<(&'static str, bool)> {
    Some(match operator {
        BinOp::Add(_) => ("+", false),
        BinOp::Sub(_) => ("-", false),
        BinOp::Mul(_) => ("*", false),
        BinOp::Shl(_) => ("<<", false),
        BinOp::AddAssign(_) => ("+", true),
        BinOp::SubAssign(_) => ("-", true),
        BinOp::MulAssign(_) => ("*", true),
        BinOp::ShlAssign(_) => ("<<", true),
        _ => return None,
    })
}

/// What the compiler evaluates is left alone.
impl<'ast> Visit<'ast> for Prober<'_> {
    fn visit_expr(&mut self, expr: &'ast Expr) {
        match expr {
            Expr::Const(_) => return,
            Expr::Repeat(array) => self.visit_expr(&array.expr),
            _ => visit::visit_expr(self, expr),
        }
        if let Some(mut text) = self.replacement(expr) {
            let range = expr.span().byte_range();
            let lost = self.source[range.clone()].matches('\n').count().saturating_sub(text.matches('\n').count());
            text += &"\n".repeat(lost);
            self.edits.push((range, text));
        }
    }

    fn visit_item(&mut self, item: &'ast syn::Item) {
        match item {
            syn::Item::Fn(function) if function.sig.constness.is_none() => self.visit_block(&function.block),
            syn::Item::Impl(_) | syn::Item::Trait(_) => visit::visit_item(self, item),
            syn::Item::Mod(module) => {
                self.depth += 1;
                self.visit_item_mod(module);
                self.depth -= 1;
            }
            _ => {}
        }
    }

    fn visit_impl_item(&mut self, item: &'ast syn::ImplItem) {
        if let syn::ImplItem::Fn(function) = item
            && function.sig.constness.is_none()
        {
            self.visit_block(&function.block);
        }
    }

    fn visit_trait_item_const(&mut self, _: &'ast syn::TraitItemConst) {}

    fn visit_generic_argument(&mut self, _: &'ast syn::GenericArgument) {}

    fn visit_type(&mut self, _: &'ast syn::Type) {}
}
