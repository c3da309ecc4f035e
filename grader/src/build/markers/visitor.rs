//! Where the markers go in one file. `runtime/src/sites.rs` says what each does.

use std::ops::Range;

use syn::visit::{self, Visit};
use syn::{Block, Expr, Stmt};

use super::Detail;
use super::containers::Containers;
use super::kinds::{self, describe_macro, range};
use crate::build::edits::Edits;
use crate::sites::{Kind, Site, SiteId, SiteMap};

/// Gives the source with its markers, and adds their sites to `sites`.
pub fn mark_file(
    path: &str,
    source: &str,
    file: &syn::File,
    runtime: &str,
    detail: Detail,
    sites: &mut SiteMap,
) -> String {
    let line_starts = [0].into_iter().chain(source.match_indices('\n').map(|(at, _)| at + 1)).collect();
    let containers = Containers::of(file);
    let mut marker = Marker {
        path,
        source,
        line_starts,
        containers,
        runtime,
        detail,
        sites,
        edits: Edits::default(),
        place: None,
        loops: Vec::new(),
    };
    marker.visit_file(file);
    marker.edits.apply(source)
}

struct Marker<'a> {
    path: &'a str,
    source: &'a str,
    line_starts: Vec<usize>,
    containers: Containers,
    runtime: &'a str,
    detail: Detail,
    sites: &'a mut SiteMap,
    edits: Edits,
    /// `None` outside a function, and in what the compiler evaluates.
    place: Option<Place>,
    /// The loops around this point, with their labels.
    loops: Vec<(Option<syn::Lifetime>, SiteId)>,
}

#[derive(Clone, Copy)]
struct Place {
    site: SiteId,
    function: SiteId,
    within: Option<SiteId>,
}

impl Marker<'_> {
    fn marker(&self, name: &str, site: SiteId) -> String {
        format!("{}::{name}({})", self.runtime, site.0)
    }

    fn line_of(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    fn add_site(&mut self, span: Range<usize>, kind: Kind, place: Place) -> SiteId {
        let line = self.line_of(span.start);
        let start = span.start - self.line_starts[line - 1];
        let columns = start..start + self.source[span].lines().next().unwrap_or_default().trim_end().len();
        let Place { function, within, .. } = place;
        self.sites.add(Site { file: self.path.to_owned(), line: line as u32, columns, kind, function, within })
    }

    /// Runs `visit` at another place, and comes back.
    fn at(&mut self, place: Option<Place>, visit: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.place, place);
        visit(self);
        self.place = outer;
    }

    fn function(&mut self, signature: &syn::Signature, body: &Block) {
        let Some(first) = body.stmts.first().filter(|_| signature.constness.is_none() && signature.asyncness.is_none())
        else {
            return;
        };
        let place = self.enter(&signature.ident, range(first).start..body.brace_token.span.close().byte_range().end);
        self.at(Some(place), |marker| marker.visit_block(body));
    }

    /// A closure with a name is used as a function is, so the calls of it matter too.
    fn named_closure(&mut self, name: &syn::Ident, body: &Expr) {
        self.edits.insert(range(body).start, "{");
        let place = self.enter(name, range(body));
        self.at(Some(place), |marker| {
            marker.unit(range(body), body, |this, site| format!("{};", this.marker("at", site)))
        });
        self.edits.insert(range(body).end, "}");
    }

    /// Adds a function's header, and its marker at the start of `body`.
    fn enter(&mut self, name: &syn::Ident, body: Range<usize>) -> Place {
        let site = SiteId(self.sites.count());
        let place = Place { site, function: site, within: None };
        let last_line = self.line_of(body.end - 1) as u32;
        self.add_site(range(name), Kind::Function { name: name.to_string(), last_line }, place);
        self.edits.insert(body.start, format!("let {} = {};", self.runtime, self.marker("function", site)));
        place
    }

    /// Gives a site to something that runs as a whole: a statement, an arm or a closure's body.
    /// `open` gives the text that goes before it. Its outermost call needs no marker of its own.
    fn unit(&mut self, span: Range<usize>, expr: &Expr, open: impl FnOnce(&Self, SiteId) -> String) {
        let Some(place) = self.place else { return };
        let (outermost, assigned) = match expr {
            Expr::Return(syn::ExprReturn { expr: Some(value), .. }) => (&**value, None),
            Expr::Assign(assignment) => (&*assignment.right, Some(&*assignment.left)),
            _ => (expr, None),
        };
        let (shown, kind) = kinds::describe(outermost, &self.containers).unwrap_or_else(|| {
            let on = self.containers.first_indexed(outermost);
            (span.clone(), on.map_or(Kind::Other, |_| Kind::Call { name: "[..]".to_owned(), on }))
        });
        let site = self.add_site(shown, kind, place);
        self.edits.insert(span.start, open(self, site));
        self.at(Some(Place { site, ..place }), |marker| {
            assigned.into_iter().for_each(|left| marker.visit_expr(left));
            visit::visit_expr(marker, outermost);
        });
    }

    /// Like [`Self::unit`], for an expression that needs braces around it and its marker.
    fn braced_unit(&mut self, expr: &Expr, marker: impl FnOnce(&Self, SiteId) -> String) {
        if self.place.is_some() {
            self.unit(range(expr), expr, |this, site| format!("{{{};", marker(this, site)));
            self.edits.insert(range(expr).end, "}");
        }
    }

    /// Visits the blocks of the loop or test that is the present site.
    fn inside(&mut self, visit: impl FnOnce(&mut Self)) {
        self.at(self.place.map(|place| Place { within: Some(place.site), ..place }), visit);
    }

    /// Fetching the next item, or testing the condition, is the work of the loop's own line.
    fn loop_body(&mut self, label: Option<&syn::Label>, body: &Block) {
        let Some(Place { site, .. }) = self.place else { return };
        self.loops.push((label.map(|label| label.name.clone()), site));
        self.inside(|marker| marker.visit_block(body));
        self.loops.pop();
        let end = body.brace_token.span.close().byte_range().start;
        self.edits.insert(end, format!(";#[allow(unreachable_code)]{};", self.marker("back", site)));
    }
}

fn is_for_tests(attributes: &[syn::Attribute]) -> bool {
    let is_test = |meta: &syn::Meta| match meta {
        syn::Meta::List(list) => list.path.is_ident("cfg") && list.tokens.to_string() == "test",
        other => other.path().is_ident("test"),
    };
    attributes.iter().any(|attribute| is_test(&attribute.meta))
}

impl<'ast> Visit<'ast> for Marker<'_> {
    fn visit_item(&mut self, item: &'ast syn::Item) {
        match item {
            syn::Item::Fn(function) if !is_for_tests(&function.attrs) => self.function(&function.sig, &function.block),
            syn::Item::Mod(module) if is_for_tests(&module.attrs) => {}
            syn::Item::Mod(_) | syn::Item::Impl(_) | syn::Item::Trait(_) => {
                self.at(None, |marker| visit::visit_item(marker, item))
            }
            _ => {}
        }
    }

    fn visit_impl_item_fn(&mut self, method: &'ast syn::ImplItemFn) {
        self.function(&method.sig, &method.block);
    }

    fn visit_trait_item_fn(&mut self, method: &'ast syn::TraitItemFn) {
        method.default.iter().for_each(|body| self.function(&method.sig, body));
    }

    fn visit_stmt(&mut self, statement: &'ast Stmt) {
        let open = |this: &Self, site| format!("{};", this.marker("at", site));
        match (statement, self.place) {
            (Stmt::Item(item), _) => self.visit_item(item),
            (Stmt::Expr(expr, _), _) => self.unit(range(statement), expr, open),
            (Stmt::Local(syn::Local { pat: syn::Pat::Ident(name), init: Some(init), .. }), Some(_)) if matches!(&*init.expr, Expr::Closure(closure) if closure.asyncness.is_none()) => {
                if let Expr::Closure(closure) = &*init.expr {
                    self.named_closure(&name.ident, &closure.body);
                }
            }
            (Stmt::Local(syn::Local { init: Some(init), .. }), _) => {
                self.unit(range(statement), &init.expr, open);
                init.diverge.iter().for_each(|(_, otherwise)| self.visit_expr(otherwise));
            }
            (Stmt::Macro(call), Some(place)) => {
                let (shown, kind) = describe_macro(&call.mac).unwrap_or((range(statement), Kind::Other));
                let site = self.add_site(shown, kind, place);
                self.edits.insert(range(statement).start, open(self, site));
            }
            _ => {}
        }
    }

    /// For an expression inside another. A tuple, unlike a block, ends no temporary's life.
    fn visit_expr(&mut self, expr: &'ast Expr) {
        let Some(place) = self.place else { return };
        match kinds::describe(expr, &self.containers)
            .filter(|(_, kind)| self.detail == Detail::Calls && kinds::wants_own_site(expr, kind))
        {
            Some((shown, kind)) => {
                let (site, span) = (self.add_site(shown, kind, place), range(expr));
                self.edits.insert(span.start, format!("({},", self.marker("at", site)));
                self.at(Some(Place { site, ..place }), |marker| visit::visit_expr(marker, expr));
                self.edits.insert(span.end, format!(",{}).1 ", self.marker("back", place.site)));
            }
            None => visit::visit_expr(self, expr),
        }
    }

    fn visit_expr_for_loop(&mut self, each: &'ast syn::ExprForLoop) {
        self.visit_expr(&each.expr);
        self.loop_body(each.label.as_ref(), &each.body);
    }

    fn visit_expr_while(&mut self, each: &'ast syn::ExprWhile) {
        self.visit_expr(&each.cond);
        self.loop_body(each.label.as_ref(), &each.body);
    }

    fn visit_expr_loop(&mut self, each: &'ast syn::ExprLoop) {
        self.loop_body(each.label.as_ref(), &each.body);
    }

    fn visit_expr_continue(&mut self, jump: &'ast syn::ExprContinue) {
        if let Some(&(_, site)) = self.loops.iter().rfind(|(label, _)| jump.label.is_none() || *label == jump.label) {
            self.edits.insert(range(jump).start, format!("{{{};", self.marker("back", site)));
            self.edits.insert(range(jump).end, "}");
        }
    }

    fn visit_expr_if(&mut self, test: &'ast syn::ExprIf) {
        self.visit_expr(&test.cond);
        self.inside(|marker| {
            marker.visit_block(&test.then_branch);
            match test.else_branch.as_ref().map(|(_, otherwise)| &**otherwise) {
                Some(next @ Expr::If(_)) => marker.braced_unit(next, |this, site| this.marker("at", site)),
                Some(block) => marker.visit_expr(block),
                None => {}
            }
        });
    }

    fn visit_arm(&mut self, arm: &'ast syn::Arm) {
        self.visit_pat(&arm.pat);
        match &*arm.body {
            Expr::Block(_) => self.visit_expr(&arm.body),
            body => self.braced_unit(body, |this, site| this.marker("at", site)),
        }
    }

    fn visit_expr_closure(&mut self, closure: &'ast syn::ExprClosure) {
        if closure.asyncness.is_none() {
            self.braced_unit(&closure.body, |this, site| {
                format!("let {} = {}", this.runtime, this.marker("closure", site))
            });
        }
    }

    fn visit_expr_repeat(&mut self, repeat: &'ast syn::ExprRepeat) {
        self.visit_expr(&repeat.expr);
    }

    // The compiler evaluates what these hold, or else it runs at another time.
    fn visit_expr_const(&mut self, _: &'ast syn::ExprConst) {}
    fn visit_expr_async(&mut self, _: &'ast syn::ExprAsync) {}
    fn visit_type(&mut self, _: &'ast syn::Type) {}
    fn visit_generic_argument(&mut self, _: &'ast syn::GenericArgument) {}
    fn visit_attribute(&mut self, _: &'ast syn::Attribute) {}
}
