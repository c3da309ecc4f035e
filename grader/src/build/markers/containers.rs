//! Which names of a file are declared as one of std's collections, so that a report can name it.

use std::collections::HashMap;

use syn::spanned::Spanned;
use syn::visit::{self, Visit};

const CONTAINERS: [&str; 7] = ["BTreeMap", "BTreeSet", "BinaryHeap", "LinkedList", "VecDeque", "HashMap", "HashSet"];

/// By variable, parameter or field. A name that is declared as two things is known as neither.
#[derive(Default)]
pub struct Containers(HashMap<String, Option<&'static str>>);

impl Containers {
    pub fn of(file: &syn::File) -> Self {
        let mut containers = Self::default();
        containers.visit_file(file);
        containers
    }

    /// What a method's receiver is, if it is a plain name or a field.
    pub fn of_receiver(&self, receiver: &syn::Expr) -> Option<&'static str> {
        let name = match receiver {
            syn::Expr::Path(path) => path.path.get_ident()?,
            syn::Expr::Field(syn::ExprField { member: syn::Member::Named(name), .. }) => name,
            _ => return None,
        };
        *self.0.get(&name.to_string())?
    }

    /// The first collection that `expr` indexes. An index is a place, so it can have no marker of its own.
    pub fn first_indexed(&self, expr: &syn::Expr) -> Option<&'static str> {
        match expr {
            syn::Expr::Index(index) => self.of_receiver(&index.expr),
            syn::Expr::Binary(both) => self.first_indexed(&both.left).or_else(|| self.first_indexed(&both.right)),
            syn::Expr::Paren(syn::ExprParen { expr, .. })
            | syn::Expr::Unary(syn::ExprUnary { expr, .. })
            | syn::Expr::Reference(syn::ExprReference { expr, .. }) => self.first_indexed(expr),
            _ => None,
        }
    }

    /// `written` is a type or a constructor. Only its outermost name counts.
    fn declare(&mut self, name: &syn::Ident, written: &impl Spanned) {
        let text = written.span().source_text().unwrap_or_default();
        let head = text.split(['<', '(', '[']).next().unwrap_or_default();
        let words: Vec<&str> = head.split(|c: char| !c.is_alphanumeric()).collect();
        let container = CONTAINERS.into_iter().find(|container| words.contains(container));
        let known = self.0.entry(name.to_string()).or_insert(container);
        *known = known.filter(|_| *known == container);
    }
}

impl Visit<'_> for Containers {
    fn visit_pat_type(&mut self, typed: &syn::PatType) {
        if let syn::Pat::Ident(pattern) = &*typed.pat {
            self.declare(&pattern.ident, &typed.ty);
        }
    }

    fn visit_field(&mut self, field: &syn::Field) {
        if let Some(name) = &field.ident {
            self.declare(name, &field.ty);
        }
    }

    fn visit_local(&mut self, local: &syn::Local) {
        if let (syn::Pat::Ident(pattern), Some(init)) = (&local.pat, &local.init) {
            self.declare(&pattern.ident, &init.expr);
        }
        visit::visit_local(self, local);
    }
}
