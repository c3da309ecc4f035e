//! The code behind a closure or a trait object that the course supplies.
//!
//! The spec's closures and the secrets exist in the harness alone. The adapter gets a `&dyn Fn` for
//! each, which says nothing of what it holds.

use super::codec::Codec;
use crate::course::signature::{Method, Parameter, Passing, Signature, Supplied};
use crate::course::value::Type;

/// What follows this line of a harness is the spec's own code.
pub const SPEC_CODE: &str = "// supplied by the spec\n";

/// The inputs that the spec's closures name, with their indices.
pub fn seen(signature: &Signature) -> Vec<(usize, &Parameter)> {
    let code = signature.supplied.iter().flat_map(Supplied::given).map(|method| method.code.as_str());
    let words: Vec<&str> = code.flat_map(|code| code.split(|c: char| !c.is_alphanumeric() && c != '_')).collect();
    signature.parameters.iter().enumerate().filter(|(_, parameter)| words.contains(&parameter.name.as_str())).collect()
}

/// Its parameters, as `u64, ` or with `names` as `__0: u64, `, and its return type.
fn shape(method: &Method, element: &str, names: bool) -> (String, String) {
    let parameter = |it: &Parameter| {
        let ty = Parameter { ty: it.ty.elided(), lifetime: String::new(), ..it.clone() }.rust(element);
        if names { format!("{}: {ty}, ", it.name) } else { ty + ", " }
    };
    (method.parameters.iter().map(parameter).collect(), method.returns.rust(element))
}

fn arguments(method: &Method) -> String {
    method.parameters.iter().map(|parameter| format!("{}, ", parameter.name)).collect()
}

/// For the adapter: a type of the trait `name` for each parameter that has it, on one line.
pub fn objects(signature: &Signature, name: &str) -> String {
    let object = |(index, supplied): (usize, &Supplied)| {
        let (mut fields, mut methods) = (String::new(), String::new());
        for (at, method) in supplied.given().enumerate() {
            let ((types, returns), (named, _)) = (shape(method, "", false), shape(method, "", true));
            fields += &format!("pub &'a dyn Fn({types}) -> {returns}, ");
            let (name, receiver, arguments) = (&method.name, method.receiver.prefix(), arguments(method));
            methods += &format!("fn {name}({receiver}self, {named}) -> {returns} {{ (self.{at})({arguments}) }} ");
        }
        format!(" pub struct Supplied{index}<'a>({fields}); impl {name} for Supplied{index}<'_> {{ {methods}}}")
    };
    let has_it = |(_, supplied): &(usize, &Supplied)| supplied.of_trait.as_ref().is_some_and(|it| it.name == name);
    signature.supplied.iter().enumerate().filter(has_it).map(object).collect()
}

/// Statements that make `s0`, `s1` and so on, given `seen0`, `seen1` and so on.
pub fn statements(signature: &Signature, codec: &Codec) -> String {
    if signature.supplied.is_empty() {
        return String::new();
    }
    let state: String = seen(signature).iter().map(|(index, _)| format!("seen{index}, ")).collect();
    let mut code = format!("    let state = std::cell::Cell::new(Some(({state})));\n");
    for (index, supplied) in signature.supplied.iter().enumerate() {
        let mut closures = String::new();
        for (at, method) in supplied.given().enumerate() {
            let ((types, returns), arguments) = (shape(method, codec.element, false), arguments(method));
            // The course's own types would be shown by a student's `Debug`.
            let is_shown = |parameter: &Parameter| parameter.ty.definitions().next().is_none();
            let show = |it: &Parameter| if is_shown(it) { format!("{{{}:?}}", it.name) } else { "…".to_owned() };
            let shown = method.parameters.iter().map(show).collect::<Vec<_>>().join(", ");
            code += &format!(
                "    let m{index}_{at}: &dyn Fn({types}) -> {returns} = &|{arguments}| rt::supplied(|| {{ \
                 rt::describe_call(format_args!(\"{callee}({shown})\")); supplied{index}_{at}(&state, {arguments}) }});\n",
                callee = supplied.callee(method),
            );
            closures += &format!("m{index}_{at}, ");
        }
        code += &match supplied.of_trait {
            Some(_) => format!("    let mut s{index} = adapter::Supplied{index}({closures});\n"),
            None => format!("    let mut s{index} = m{index}_0;\n"),
        };
    }
    code
}

/// A function around each of the spec's closures. It lends the closure the inputs that any of them
/// names, as plain variables, and keeps what the closure makes of them.
pub fn functions(signature: &Signature, codec: &Codec) -> String {
    let seen = seen(signature);
    let each = |spell: &dyn Fn(&Parameter) -> String| seen.iter().map(|(_, it)| spell(it) + ", ").collect::<String>();
    let (names, mutable) = (each(&|it| it.name.clone()), each(&|it| format!("mut {}", it.name)));
    let state = each(&|it| codec.spell(&it.ty.owned()));
    let alias = signature.generic.as_ref().map(|generic| format!("type {} = {};", generic.name, codec.element));
    let mut code = SPEC_CODE.to_owned();
    for (index, supplied) in signature.supplied.iter().enumerate() {
        for (at, method) in supplied.given().enumerate() {
            let ((types, returns), (named, _)) =
                (shape(method, codec.element, false), shape(method, codec.element, true));
            code += &format!(
                "fn supplied{index}_{at}(__state: &std::cell::Cell<Option<({state})>>, {named}) -> {returns} {{
    {alias}
    let ({mutable}) = __state.take().unwrap();
    let __result = {{ let __closure: &mut dyn FnMut({types}) -> {returns} = &mut (
{closure}
    ); __closure({arguments}) }};
    __state.set(Some(({names})));
    __result
}}
",
                alias = alias.as_deref().unwrap_or_default(),
                closure = method.code,
                arguments = arguments(method),
            );
        }
    }
    code
}

/// Statements that read the input at `index` as `a{index}`, as `seen{index}`, or as both.
pub fn read(signature: &Signature, index: usize, codec: &Codec) -> String {
    let parameter = &signature.parameters[index];
    let bind =
        |name: &str, ty: &Type| format!("    let mut {name}{index}: {} = {};\n", codec.spell(ty), codec.read(ty));
    match (parameter.passing, seen(signature).iter().any(|(at, _)| *at == index)) {
        (Passing::Secret, _) => bind("seen", &parameter.ty),
        (_, false) => bind("a", &parameter.ty),
        (_, true) => {
            let (own, theirs) = (parameter.ty.owned(), &parameter.ty);
            format!("    let mark = io.mark();\n{}    io.rewind(mark);\n{}", bind("seen", &own), bind("a", theirs))
        }
    }
}
