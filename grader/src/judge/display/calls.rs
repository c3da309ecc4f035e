//! A sequence of calls, as Rust that can be pasted into a test.

use super::literal::{Style, show};
use super::{WHOLE_ANSWER, WHOLE_ARGUMENT};
use crate::course::signature::{Parameter, Passing, Signature};
use crate::course::spec::structure::{Call, OBJECTS};
use crate::course::value::{Holder, Home, Integer, Type, Value};
use crate::sys::text::{clip, thousands};

/// Of a longer sequence, only both ends are shown.
const MOST_LINES: usize = 80;
const SHORTEST_LOOP: usize = 4;

/// With `expected`, the only right answer to the last call, that call is an assertion where Rust allows one.
pub fn lines(signature: &Signature, calls: &[Call], expected: Option<&Value>) -> Vec<String> {
    let Some((last, earlier)) = calls.split_last() else { return Vec::new() };
    let mut lines: Vec<(String, usize)> = Vec::new();
    for run in earlier.chunk_by(|one, next| one == next) {
        let line = format!("{};", written(signature, &run[0]));
        match run.len() {
            count @ ..SHORTEST_LOOP => lines.extend(vec![(line, 1); count]),
            count => lines.push((format!("for _ in 0..{count} {{ {line} }}"), count)),
        }
    }
    if lines.len() > MOST_LINES {
        let middle = MOST_LINES / 2..lines.len() - MOST_LINES / 2;
        let count: usize = lines[middle.clone()].iter().map(|(_, count)| count).sum();
        lines.splice(middle, [(format!("// … {} more calls", thousands(count as u64)), count)]);
    }
    let (call, ty) = (written(signature, last), &signature.methods()[last.method].returns);
    // Floats may be rounded otherwise, and the course's own types need not have `==`.
    let is_inexact = |ty: &Type| ty.is_float() || matches!(ty, Type::Defined(defined) if defined.home != Home::Std);
    let expected = expected.filter(|_| !ty.holds(is_inexact)).map(|it| show(it, ty, WHOLE_ANSWER, Style::Exact));
    let last = match expected.filter(|text| text.chars().count() <= WHOLE_ANSWER) {
        Some(expected) => format!("assert_eq!({call}, {expected});"),
        None => format!("{call};"),
    };
    lines.into_iter().map(|(line, _)| line).chain([last]).collect()
}

fn written(signature: &Signature, call: &Call) -> String {
    let method = &signature.methods()[call.method];
    let values = method.parameters.iter().zip(&call.arguments).map(|(parameter, value)| argument(parameter, value));
    let arguments = method.in_order(values, |passing| format!("{}{}", passing.prefix(), OBJECTS[1 - call.object]));
    let (object, call) = (OBJECTS[call.object], format!("{}({})", method.name, arguments.join(", ")));
    let element = signature.generic.as_ref().map(|_| format!("::<{}>", Integer::I64.name)).unwrap_or_default();
    match method.receiver {
        None => format!("let mut {object} = {}{element}::{call}", signature.name),
        Some(_) if method.is_iterator => format!("{object}.{call}.collect::<Vec<_>>()"),
        Some(_) => format!("{object}.{call}"),
    }
}

fn argument(parameter: &Parameter, value: &Value) -> String {
    let reference = Holder::Reference { lifetime: String::new(), slice: parameter.slice };
    let ty = match parameter.passing {
        Passing::Shared => Type::Held(reference, Box::new(parameter.ty.clone())),
        _ => parameter.ty.clone(),
    };
    clip(&show(value, &ty, WHOLE_ARGUMENT, Style::Exact), WHOLE_ARGUMENT)
}
