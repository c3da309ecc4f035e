//! The code that is generated from a signature.
//!
//! The *adapter* goes into the student's crate: it has the spec's signature, widened by its leeway, and
//! calls the student's function, so any mismatch is an error in this one file. The *harness* reads the
//! arguments, calls the adapter and writes the answer. It alone knows the runtime.

mod codec;
mod names;
mod shapes;
mod structure;
mod supplied;

use codec::Codec;
use names::STD_NAMES;
pub use names::{ADAPTER_FILE, ADAPTER_MODULE, Placement, RING_MODULE, RUNTIME_CRATE, STUDENT_CRATE};
pub use shapes::kept_items;
pub use structure::type_line;

use crate::course::signature::{Passing, Signature};
use crate::course::value::{Holder, Type};

/// The adapter up to its function: a line of imports, then one for each of [`kept_items`].
pub fn imports(signature: &Signature) -> String {
    let bounds: String = (signature.generic.iter().flat_map(|generic| &generic.bounds))
        .filter_map(|bound| match bound.as_str() {
            "Ring" | "Field" => Some(format!("use crate::{RING_MODULE}::{bound};")),
            "Debug" => Some("use std::fmt::Debug;".to_owned()),
            "Hash" => Some("use std::hash::Hash;".to_owned()),
            _ => None,
        })
        .collect();
    bounds + STD_NAMES + &shapes::lines(signature)
}

pub fn adapter(module: &str, signature: &Signature) -> String {
    if signature.structure.is_some() {
        return structure::adapter(module, signature);
    }
    let (imports, signature) = (imports(signature), signature.most_generous());
    let arguments = signature.in_order(|_, parameter| parameter.name.clone(), |_, supplied| supplied.name.clone());
    format!("{imports}\n{signature} {{\n    crate::{module}::{}({})\n}}\n", signature.name, arguments.join(", "))
}

pub fn harness(signature: &Signature, placement: Placement<'_>) -> String {
    let codec = Codec::new(signature);
    format!(
        "{items}
rt::entry!(call);

{call}{supplied}",
        call = if signature.structure.is_some() { structure::call(signature, &codec) } else { call(signature, &codec) },
        supplied = supplied::functions(signature, &codec),
        items = codec.items(placement),
    )
}

fn call(signature: &Signature, codec: &Codec) -> String {
    let Call { read, arguments, write } = Call::new(signature, codec);
    format!(
        "fn call(io: &mut rt::Io) {{
{read}{reseed}    rt::start(io);
    let answer: {returns} = adapter::{name}({arguments});
    rt::stop(io);
{write}}}
",
        reseed = if signature.seeds_random { "    adapter::reseed(io.seed());\n" } else { "" },
        returns = codec.spell(&signature.returns),
        name = signature.name,
    )
}

/// Whether a line of the harness holds the spec's own code.
pub fn is_spec_code(signature: &Signature, line: u32) -> bool {
    harness(signature, Placement::OwnCrate)
        .split(supplied::SPEC_CODE)
        .next()
        .is_some_and(|before| line as usize > before.lines().count())
}

/// The code around one call of a function.
pub struct Call {
    /// Statements that read the arguments from `io`.
    pub read: String,
    /// What goes between the brackets of the call.
    pub arguments: String,
    /// Statements that write `answer` and each `&mut` argument, and then drop them.
    pub write: String,
}

impl Call {
    pub fn new(signature: &Signature, codec: &Codec) -> Self {
        let input = signature.input();
        let mut read = String::new();
        let has_shelf = input.holds(Type::is_reference);
        if has_shelf {
            read += "    let owner = rt::Shelf::default();\n    let mut shelf = &owner;\n";
        }
        let is_recursive = signature.definitions().iter().any(|defined| defined.kind.is_some());
        let discard = |name: &str| if is_recursive { format!("    io.discard({name});\n") } else { String::new() };
        let mut write = format!("    {}\n", codec.write(&signature.returns, "&answer"));
        write += &discard("answer");
        for (index, parameter) in signature.parameters.iter().enumerate() {
            read += &supplied::read(signature, index, codec);
            if parameter.passing == Passing::Mutable {
                write += &format!("    {}\n", codec.write(&parameter.ty, &format!("&a{index}")));
            }
            if matches!(parameter.passing, Passing::Shared | Passing::Mutable) {
                write += &discard(&format!("a{index}"));
            }
        }
        read += &supplied::statements(signature, codec);
        if !signature.supplied.is_empty() {
            write += &discard("state");
        }
        let arguments = signature.in_order(
            |index, parameter| format!("{}a{index}", parameter.passing.prefix()),
            |index, supplied| format!("{}s{index}", supplied.passing.prefix()),
        );
        if has_shelf {
            write += &discard("owner");
        }
        // Each hash map moves std's keys on, which would change the counts of the next call.
        if input
            .holds(|ty| matches!(ty.collection(), Some(Holder::Set { hashed: true } | Holder::Map { hashed: true })))
        {
            write += "    io.retire();\n";
        }
        Self { read, arguments: arguments.join(", "), write }
    }
}
