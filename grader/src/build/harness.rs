//! The code that is generated from a signature.
//!
//! The *adapter* goes into the student's crate: it has the spec's signature, widened by its leeway, and
//! calls the student's function, so any mismatch is an error in this one file. The *harness* is a crate
//! of its own. It alone knows the runtime, and calls only the adapter.

use crate::course::signature::{Passing, Signature};
use crate::course::value::Element;

pub const ADAPTER_MODULE: &str = "__grader";
pub const ADAPTER_FILE: &str = "src/__grader.rs";
/// The module in which a course defines `Ring` and `Field`.
pub const RING_MODULE: &str = "ring";
/// The symbol that a worker calls.
pub const ENTRY: &str = "grader_serve";
pub const STUDENT_CRATE: &str = "submission";

/// The adapter's first line.
pub fn imports(signature: &Signature) -> String {
    (signature.generic.iter().flat_map(|generic| &generic.bounds))
        .filter_map(|bound| match bound.as_str() {
            "Ring" | "Field" => Some(format!("use crate::{RING_MODULE}::{bound};")),
            "Debug" => Some("use std::fmt::Debug;".to_owned()),
            "Hash" => Some("use std::hash::Hash;".to_owned()),
            _ => None,
        })
        .collect()
}

pub fn adapter(module: &str, signature: &Signature) -> String {
    let (imports, signature) = (imports(signature), signature.most_generous());
    let arguments: Vec<&str> = signature.parameters.iter().map(|parameter| parameter.name.as_str()).collect();
    format!("{imports}\n{signature} {{\n    crate::{module}::{}({})\n}}\n", signature.name, arguments.join(", "))
}

pub fn harness(signature: &Signature) -> String {
    let element = if signature.element() == Some(Element::Number) { "rt::Number" } else { "rt::Key" };
    let (mut reads, mut arguments, mut writes) = (String::new(), Vec::new(), String::new());
    for (index, parameter) in signature.parameters.iter().enumerate() {
        reads += &format!("    let mut a{index}: {} = Wire::read(io);\n", parameter.ty.rust(element));
        arguments.push(format!("{}a{index}", parameter.passing.prefix()));
        if parameter.passing == Passing::Mutable {
            writes += &format!("    a{index}.write(io);\n");
        }
    }
    format!(
        "use grader_runtime::{{self as rt, Wire}};

#[no_mangle]
pub extern \"C\" fn {ENTRY}(channel: std::os::fd::OwnedFd) -> ! {{
    rt::serve(channel, call)
}}

fn call(io: &mut rt::Io) {{
{reads}    rt::start(io);
    let answer: {returns} = {STUDENT_CRATE}::{ADAPTER_MODULE}::{name}({arguments});
    rt::stop(io);
    answer.write(io);
{writes}}}
",
        returns = signature.returns.rust(element),
        name = signature.name,
        arguments = arguments.join(", "),
    )
}
