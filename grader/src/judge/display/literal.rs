//! A value as it is written in Rust.

use crate::course::value::{Float, Holder, Home, Type, Value};
use crate::sys::text::clip;

const SHORTEST_RUN: usize = 8;

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// Lists as `[1, 2]` and texts as `"a"`, whatever owns them.
    Bare,
    /// The same, with `0 (x255)` for a long run.
    Folded,
    /// Rust of exactly this type. The others change to it inside a struct, an enum or a collection.
    Exact,
}

/// Stops soon after `room` characters.
pub fn show(value: &Value, ty: &Type, room: usize, style: Style) -> String {
    let is_exact = style == Style::Exact;
    match (value, ty) {
        (_, Type::Held(Holder::Box, inner)) => format!("Box::new({})", show(value, inner, room, style)),
        (Value::Text(_), Type::Held(Holder::Reference { slice: true, .. }, inner)) => {
            show(value, inner, room, Style::Bare)
        }
        (_, Type::Held(Holder::Reference { slice, .. }, inner)) => {
            let pointee =
                if *slice { list(value.items(), inner, room, style) } else { show(value, inner, room, style) };
            format!("{}{pointee}", if is_exact { "&" } else { "" })
        }
        (Value::List(items), Type::Held(Holder::Array(_), _)) => list(items, ty, room, style),
        (Value::List(items), Type::Held(..)) => {
            let name = ty.rust("T");
            format!("{}::from({})", name.split('<').next().unwrap_or_default(), list(items, ty, room, Style::Exact))
        }
        (Value::List(items), Type::List(_)) if is_exact => format!("vec!{}", list(items, ty, room, style)),
        (Value::List(items), _) => list(items, ty, room, style),
        (Value::Int(number), Type::Int(integer)) if !integer.signed => (*number as u128).to_string(),
        (Value::Real(number), Type::Float(float)) => real(*number, *float),
        (Value::Placed(number, place), _) => format!("{number}#{place}"),
        (Value::Text(text), Type::Char) => format!("'{}'", text.escape_debug()),
        (Value::Text(text), _) if is_exact => format!("String::from({:?})", clip(text, room)),
        (Value::Text(text), _) => format!("{:?}", clip(text, room)),
        (Value::Option(None), _) => "None".to_owned(),
        (Value::Option(Some(inner)), _) => format!("Some({})", show(inner, ty.child(0), room, style)),
        (Value::Node(_), _) if room == 0 => "…".to_owned(),
        (Value::Node(node), Type::Defined(defined)) => {
            let style = if defined.home == Home::Std { style } else { Style::Exact };
            let mut room = room.saturating_sub(node.tag.path().len() + 1);
            node.tag.rust(node.fields.iter().zip(ty.fields(&node.tag)).map(|(field, ty)| {
                let text = show(field, ty, room, style);
                room = room.saturating_sub(text.chars().count());
                text
            }))
        }
        _ => value.to_string(),
    }
}

fn list(items: &[Value], ty: &Type, room: usize, style: Style) -> String {
    let (mut parts, mut index, mut used) = (Vec::new(), 0, 0);
    while index < items.len() && used <= room {
        let is_same = |item: &&Value| **item == items[index];
        let run = if style == Style::Folded { items[index..].iter().take_while(is_same).count() } else { 1 };
        let item = show(&items[index], ty.child(index), room - used, style);
        let (part, taken) = if run >= SHORTEST_RUN { (format!("{item} (x{run})"), run) } else { (item, 1) };
        used += part.chars().count() + 2;
        index += taken;
        parts.push(part);
    }
    bracket(&parts, ty)
}

pub fn bracket(parts: &[String], ty: &Type) -> String {
    if matches!(ty.bare(), Type::Tuple(_)) {
        format!("({})", parts.join(", "))
    } else {
        format!("[{}]", parts.join(", "))
    }
}

fn real(number: f64, float: Float) -> String {
    let constant = |name: &str| format!("{}::{name}", Type::Float(float).rust(""));
    match (number, float) {
        (f64::INFINITY, _) => constant("INFINITY"),
        (f64::NEG_INFINITY, _) => constant("NEG_INFINITY"),
        _ if number.is_nan() => constant("NAN"),
        (_, Float::F32) => format!("{:?}", number as f32),
        (_, Float::F64) => format!("{number:?}"),
    }
}
