//! A sequence of calls to bytes and back.
//!
//! The header is whether the last call must panic, the number of calls, a word of
//! `protocol::tally`, a bit for each method that is counted, and whether the reply is to list what is
//! retained in place of the answers. A call is twice the index of its
//! method plus its object, and then its arguments. Each answer is the index of its method and a value.

use super::wire::{self, Reader};
use crate::course::signature::structure::Method;
use crate::course::spec::structure::{Call, Focus, Sequence};
use crate::protocol::tally;

/// Without a `focus`, every call is counted.
pub fn encode(sequence: &Sequence, focus: Option<Focus>, methods: &[Method]) -> Vec<u8> {
    let is_costliest = focus.is_some_and(|focus| !focus.bound.is_amortised);
    let is_at_end = focus.is_some_and(|focus| focus.retained_at_end);
    let (tally, counted) = (
        (u64::from(is_costliest) * tally::COSTLIEST) | (u64::from(is_at_end) * tally::LEFT_AT_END),
        focus.map_or(u64::MAX, |it| it.methods.0),
    );
    with_header(
        [sequence.ends_in_panic.into(), sequence.calls.len() as u64, tally, counted, 0],
        &sequence.calls,
        methods,
    )
}

/// The reply lists the bytes that are retained after each call, and has the sites as they are after the last.
pub fn for_retained(calls: &[Call], methods: &[Method]) -> Vec<u8> {
    with_header([0, calls.len() as u64, tally::LEFT_AT_END, u64::MAX, 1], calls, methods)
}

fn with_header(header: [u64; 5], calls: &[Call], methods: &[Method]) -> Vec<u8> {
    let mut out = Vec::new();
    for word in header {
        wire::put(word.into(), &mut out);
    }
    for call in calls {
        wire::put((2 * call.method + call.object) as u128, &mut out);
        put_arguments(call, methods, &mut out);
    }
    out
}

pub fn put_arguments(call: &Call, methods: &[Method], out: &mut Vec<u8>) {
    for (value, parameter) in call.arguments.iter().zip(&methods[call.method].parameters) {
        out.extend(wire::encode(value, &parameter.ty));
    }
}

pub fn decode(bytes: &[u8], methods: &[Method]) -> Option<Sequence> {
    let mut reader = Reader::new(bytes);
    let [ends_in_panic, count, ..] = [(); 5].map(|()| reader.number::<u64>());
    let call = |_| {
        let code: usize = reader.number()?;
        let arguments = methods.get(code / 2)?.parameters.iter().map(|parameter| reader.value(&parameter.ty));
        Some(Call { method: code / 2, object: code % 2, arguments: arguments.collect::<Option<_>>()? })
    };
    Some(Sequence { calls: (0..count?).map(call).collect::<Option<_>>()?, ends_in_panic: ends_in_panic? == 1 })
}

/// The number of the call that must panic, from 1, if one must.
pub fn panicking_call(bytes: &[u8]) -> Option<u64> {
    let mut reader = Reader::new(bytes);
    reader.number::<u8>().filter(|flag| *flag == 1).and(reader.number())
}
