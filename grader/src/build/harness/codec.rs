//! The harness's code that reads and writes a value of any type, as `run::wire` lays it out.

use super::names::{ADAPTER_MODULE, Placement, RUNTIME_CRATE, STD_NAMES, STUDENT_CRATE};
use super::shapes;
use crate::course::signature::Signature;
use crate::course::value::{Defined, Element, Holder, Home, Type};

/// Its code needs `io: &mut rt::Io` in reach, and [`Codec::items`] in the same file.
#[derive(Clone)]
pub struct Codec {
    /// The counted type that stands for the type parameter.
    pub element: &'static str,
    definitions: Vec<Defined>,
    /// The code is for one node of a recursive value, and leaves out the nodes that it holds.
    in_node: bool,
}

impl Codec {
    /// For the types within reach of `signature`.
    pub fn new(signature: &Signature) -> Self {
        let element = match signature.element() {
            Some(Element::Number) => "rt::Number",
            Some(_) => "rt::Key",
            None => "i64",
        };
        Self { element, definitions: signature.definitions(), in_node: false }
    }

    pub fn spell(&self, ty: &Type) -> String {
        ty.elided().rust(self.element)
    }

    /// Imports, which name the runtime `rt` and the adapter `adapter`, and the code for nodes.
    pub fn items(&self, placement: Placement<'_>) -> String {
        let (runtime, student) = match placement {
            Placement::OwnCrate => (RUNTIME_CRATE, STUDENT_CRATE),
            Placement::Inside { runtime_name } => (runtime_name, "crate"),
        };
        let own = self.definitions.iter().filter(|defined| defined.home != Home::Std);
        let names: std::collections::BTreeSet<String> = own.map(|defined| format!("{}, ", defined.name)).collect();
        let mut items = format!(
            "use ::{runtime} as rt; use std::{{convert::TryFrom, iter::FromIterator}};\n{STD_NAMES}\n\
             use {student}::{ADAPTER_MODULE}::{{self as adapter, {}}};\n",
            String::from_iter(names)
        );
        let (node, mut reads, mut writes) = (Self { in_node: true, ..self.clone() }, String::new(), String::new());
        for (kind, defined) in self.definitions.iter().filter_map(|defined| Some((defined.kind?, defined))) {
            let ty = self.spell(&Type::Defined(defined.clone()));
            reads += &format!("        {kind} => Box::<{ty}>::new({}),\n", node.read_variant(defined));
            writes += &format!(
                "    if let Some(v) = node.downcast_ref::<{ty}>() {{ {} {} }}\n",
                write_index(kind),
                node.write_variant(defined)
            );
        }
        if !reads.is_empty() {
            items += &format!(
                "fn read_node(io: &mut rt::Io) -> Box<dyn std::any::Any> {{
    match {READ_INDEX} {{\n{reads}        _ => rt::misread(),\n    }}\n}}
fn write_node<'a>(node: &'a dyn std::any::Any, io: &mut rt::Io, held: &mut Vec<&'a dyn std::any::Any>) {{\n{writes}}}\n"
            );
        }
        items
    }

    /// An expression. For a type with references, it needs `shelf: &rt::Shelf` as a mutable variable.
    pub fn read(&self, ty: &Type) -> String {
        let spelled = self.spell(ty);
        match ty {
            Type::Defined(defined) if defined.kind.is_none() => self.read_variant(defined),
            Type::Defined(_) if self.in_node => format!("io.held::<{spelled}>()"),
            Type::Defined(_) => format!("io.read_tree::<{spelled}>(read_node)"),
            Type::Held(holder, inner) => {
                let inner = self.read(inner);
                match holder {
                    Holder::Box => format!("Box::new({inner})"),
                    Holder::Reference { slice, .. } => {
                        format!("&(*rt::Shelf::keep({inner}, &mut shelf)){}", if *slice { "[..]" } else { "" })
                    }
                    Holder::Array(_) => format!("<{spelled}>::try_from({inner}).ok().unwrap()"),
                    _ => format!("<{spelled}>::from_iter({inner})"),
                }
            }
            Type::List(item) if !is_plain(ty) => format!(
                "{{ let length = {READ_INDEX}; let mut items = Vec::with_capacity(length); \
                 while items.len() < length {{ items.push({}); }} items }}",
                self.read(item)
            ),
            Type::Option(inner) if !is_plain(ty) => {
                format!("match {READ_INDEX} {{ 0 => None, _ => Some({}) }}", self.read(inner))
            }
            Type::Tuple(parts) if !is_plain(ty) => format!("({})", self.read_each(parts)),
            _ => format!("<{spelled} as rt::Wire>::read(io)"),
        }
    }

    fn read_each(&self, types: &[Type]) -> String {
        types.iter().map(|ty| self.read(ty) + ", ").collect()
    }

    fn read_variant(&self, defined: &Defined) -> String {
        let arms = defined.variants().iter().map(|variant| {
            let value = match defined.home {
                Home::Course { .. } => {
                    format!("adapter::make_{}({})", shapes::suffix(defined, variant), self.read_each(&variant.fields))
                }
                Home::Std | Home::Calls => variant.tag.rust(variant.fields.iter().map(|ty| self.read(ty))),
            };
            format!("{} => {value}, ", variant.tag.index)
        });
        format!("match {READ_INDEX} {{ {}_ => rt::misread() }}", arms.collect::<String>())
    }

    /// A block that writes what the expression `reference` points to.
    pub fn write(&self, ty: &Type, reference: &str) -> String {
        let each = |binding: &str, body: String| {
            format!("rt::Wire::write(&v.len(), io); for {binding} in v.iter() {{ {body} }}")
        };
        let body = match ty {
            Type::Defined(defined) if defined.kind.is_none() => self.write_variant(defined),
            Type::Defined(_) if self.in_node => "held.push(v);".to_owned(),
            Type::Defined(_) => "io.write_tree(v, write_node);".to_owned(),
            Type::Held(Holder::Box | Holder::Reference { slice: false, .. }, inner) => self.write(inner, "&**v"),
            Type::Held(_, inner) if **inner == Type::Text => self.write(inner, "&String::from(*v)"),
            Type::Held(Holder::Map { .. }, _) => {
                each("(f0, f1)", self.write_each([0, 1].map(|side| ty.child(0).child(side))))
            }
            Type::Held(..) | Type::List(_) if !is_plain(ty) => each("v", self.write(ty.child(0), "v")),
            Type::Option(inner) if !is_plain(ty) => {
                format!("rt::Wire::write(&v.is_some(), io); if let Some(v) = v {}", self.write(inner, "v"))
            }
            Type::Tuple(parts) if !is_plain(ty) => {
                parts.iter().enumerate().map(|(index, part)| self.write(part, &format!("&v.{index}"))).collect()
            }
            _ => "rt::Wire::write(v, io);".to_owned(),
        };
        format!("{{ let v = {reference}; {body} }}")
    }

    /// Writes `f0`, `f1` and so on.
    fn write_each<'a>(&self, types: impl IntoIterator<Item = &'a Type>) -> String {
        types.into_iter().enumerate().map(|(index, ty)| self.write(ty, &format!("f{index}"))).collect()
    }

    fn write_variant(&self, defined: &Defined) -> String {
        let tests = defined.variants().iter().map(|variant| {
            let test = match defined.home {
                Home::Course { .. } => {
                    format!(
                        "Some(({})) = adapter::open_{}(v)",
                        shapes::bindings(variant),
                        shapes::suffix(defined, variant)
                    )
                }
                Home::Std | Home::Calls => format!("{} = v", shapes::pattern(variant)),
            };
            format!("if let {test} {{ {} {} }}", write_index(variant.tag.index), self.write_each(&variant.fields))
        });
        tests.collect::<Vec<_>>().join(" else ")
    }
}

const READ_INDEX: &str = "<usize as rt::Wire>::read(io)";

fn write_index(index: usize) -> String {
    format!("rt::Wire::write(&{index}usize, io);")
}

/// Whether the runtime's `Wire` covers it.
fn is_plain(ty: &Type) -> bool {
    !ty.holds(|ty| matches!(ty, Type::Defined(_) | Type::Held(..)))
}
