//! The adapter and the harness of a data structure.
//!
//! The adapter wraps the student's type in one with the spec's methods, each on a line of its own.
//! The harness reads a call only once the one before has returned, and never drops an object.

use super::codec::Codec;
use super::imports;
use crate::course::signature::structure::Method;
use crate::course::signature::{Leeway, Parameter, Passing, Signature};
use crate::course::value::Type;

const WRAPPER: &str = "__Object";

pub fn adapter(module: &str, signature: &Signature) -> String {
    let generous = signature.most_generous();
    let [declared, applied] = match &generous.generic {
        Some(generic) => [format!("<{generic}>"), format!("<{}>", generic.name)],
        None => Default::default(),
    };
    let own = format!("crate::{module}::{}{applied}", signature.name);
    let methods: String = signature.methods().iter().map(|it| forward(signature, it, &own) + "\n").collect();
    let imports = imports(signature);
    format!("{imports}\npub struct {WRAPPER}{declared}({own}); impl{declared} {WRAPPER}{applied} {{\n{methods}}}\n")
}

/// The line of the adapter that names the student's type. One for each method follows it.
pub fn type_line(signature: &Signature) -> usize {
    imports(signature).lines().count() + 1
}

fn forward(signature: &Signature, method: &Method, own: &str) -> String {
    let element = signature.element_name();
    let declare = |(index, parameter): (usize, &Parameter)| {
        let slice = parameter.slice && signature.leeway == Leeway::Exact;
        format!("a{index}: {}", Parameter { slice, ..parameter.clone() }.rust(element))
    };
    let values = method.parameters.iter().enumerate();
    let mut parameters = method.in_order(values.clone().map(declare), |it| format!("other: {}Self", it.prefix()));
    let mut arguments =
        method.in_order(values.map(|(index, _)| format!("a{index}")), |it| format!("{}other.0", it.prefix()));
    if let Some(receiver) = method.receiver {
        let lifetime = method.lifetimes.iter().find(|name| method.written.contains(&format!("(&{name} ")));
        let prefix = receiver.prefix().replacen('&', &lifetime.map_or("&".to_owned(), |name| format!("&{name} ")), 1);
        parameters.insert(0, prefix + "self");
        arguments.insert(0, format!("{}self.0", receiver.prefix()));
    }
    let call = format!("<{own}>::{}({})", method.name, arguments.join(", "));
    let (returns, body) = match method.receiver {
        None => ("Self".to_owned(), format!("Self({call})")),
        Some(_) if method.is_iterator => (method.returns.rust(element), format!("Vec::from_iter({call})")),
        Some(_) => (method.returns.rust(element), call),
    };
    format!(
        "pub fn {}<{}>({}) -> {returns} {{ {body} }}",
        method.name,
        method.lifetimes.join(", "),
        parameters.join(", ")
    )
}

/// The harness's function `call`.
pub fn call(signature: &Signature, codec: &Codec) -> String {
    let arms = signature.methods().iter().enumerate().map(|(index, method)| arm(index, method, codec));
    format!(
        "fn call(io: &mut rt::Io) {{
    type __Own = adapter::{WRAPPER}<{element}>;
    let (mut first, mut second): (Option<__Own>, Option<__Own>) = (None, None);
{reseed}    let mut left = rt::begin_calls(io);
    while left > 0 {{
        left -= 1;
        let code = <usize as rt::Wire>::read(io);
        let (own, other) = if code & 1 == 0 {{ (&mut first, &mut second) }} else {{ (&mut second, &mut first) }};
        rt::Wire::write(&(code >> 1), io);
        match code >> 1 {{
{arms}            _ => rt::misread(),
        }}
        rt::between_calls(io, std::mem::size_of::<__Own>());
    }}
    rt::end_calls(io);
    std::mem::forget((first, second));
}}
",
        element = if signature.generic.is_some() { codec.element } else { "" },
        reseed = if signature.seeds_random { "    adapter::reseed(io.seed());\n" } else { "" },
        arms = String::from_iter(arms),
    )
}

fn arm(index: usize, method: &Method, codec: &Codec) -> String {
    let values = method.parameters.iter().enumerate();
    let (mut read, mut discard) = (String::new(), String::new());
    if method.parameters.iter().any(|parameter| parameter.ty.holds(Type::is_reference)) {
        read += "let owner = rt::Shelf::default(); let mut shelf = &owner; ";
    }
    for (at, parameter) in values.clone() {
        read += &format!("let a{at}: {} = {}; ", codec.spell(&parameter.ty), codec.read(&parameter.ty));
        discard += &if parameter.passing == Passing::Shared { format!("io.discard(a{at}); ") } else { String::new() };
    }
    let mut arguments =
        method.in_order(values.map(|(at, it)| format!("{}a{at}", it.passing.prefix())), |_| "other".into());
    for (name, passing) in [("own", method.receiver), ("other", method.other.map(|(_, passing)| passing))] {
        let get = passing.map(|passing| if passing == Passing::Owned { "take" } else { "as_mut" });
        read.extend(get.map(|get| format!("let {name} = {name}.{get}().unwrap(); ")));
    }
    arguments.splice(..0, method.receiver.map(|_| "own".to_owned()));
    let keep = match method.receiver {
        Some(_) => format!("{} io.discard(answer);", codec.write(&method.returns, "&answer")),
        None => "*own = Some(answer);".to_owned(),
    };
    let call = format!("__Own::{}({})", method.name, arguments.join(", "));
    format!(
        "            {index} => {{ {read}rt::enter({index}); let answer = {call}; rt::leave(); {keep} {discard}}}\n"
    )
}
