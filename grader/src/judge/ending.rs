//! What it means for a call to end without the right answer.

use crate::course::{Exercise, Verdict};
use crate::run::{Ending, Panic, Resource};
use crate::sys::text::{clip, thousands};

/// The verdict on a call that did not give the right answer.
pub fn verdict(ending: &Ending) -> Verdict {
    match ending {
        Ending::Answered(_) => Verdict::WrongAnswer,
        Ending::Panicked(Panic { refused_call: Some(_), .. }) => Verdict::Crashed,
        Ending::Panicked(panic)
            if ["not yet implemented", "not implemented"].iter().any(|start| panic.message.starts_with(start)) =>
        {
            Verdict::NotAttempted
        }
        Ending::Panicked(_) | Ending::Exited(_) | Ending::Aborted | Ending::Exhausted(Resource::Stack) => {
            Verdict::Crashed
        }
        Ending::Exhausted(_) => Verdict::LimitExceeded,
    }
}

/// Whether it counts as the panic that a spec requires. A `todo!()` does not, nor one in the course's code.
pub fn is_own_panic(ending: &Ending) -> bool {
    matches!(ending, Ending::Panicked(Panic { refused_call: None, .. })) && verdict(ending) == Verdict::Crashed
}

pub fn describe(ending: &Ending, exercise: &Exercise, is_small: bool) -> String {
    let limits = exercise.limits;
    match ending {
        Ending::Answered(_) if exercise.checker.is_some() => "the answer is not one of the right ones".to_owned(),
        Ending::Answered(_) => "the answer differs".to_owned(),
        Ending::Panicked(Panic { refused_call: Some(call), message, .. }) => {
            format!("it called `{call}`, which is not allowed: {}", clip(message, 400))
        }
        Ending::Panicked(panic) => format!("panicked: {}", clip(&panic.message, 400)),
        Ending::Exited(code) => format!("it ended the process, with exit code {code}, instead of returning"),
        Ending::Aborted => "it aborted the process".to_owned(),
        Ending::Exhausted(Resource::Fuel) if is_small => {
            format!("it did not finish within {} steps", thousands(limits.small_steps))
        }
        Ending::Exhausted(Resource::Fuel) => "it ran out of steps".to_owned(),
        Ending::Exhausted(Resource::Memory) => format!("it asked for more than {} MiB of memory", limits.memory_mib),
        Ending::Exhausted(Resource::Stack) => format!("stack overflow: it used all {} MiB", limits.stack_mib),
        Ending::Exhausted(Resource::Output) => format!("it printed more than {} MiB", limits.output_mib),
        Ending::Exhausted(Resource::ProcessorTime) => "it used up its processor time".to_owned(),
        Ending::Exhausted(Resource::Patience) => "it slept, or waited for something, for seconds".to_owned(),
        Ending::Exhausted(Resource::Width) => "its input has a number that needs 64 bits".to_owned(),
    }
}

pub fn advice(ending: &Ending) -> Option<&'static str> {
    let is_refusal = |message: &str| {
        ["PermissionDenied", "Operation not permitted", "Too many open files", "not supported on this platform"]
            .iter()
            .any(|sign| message.contains(sign))
    };
    match ending {
        Ending::Panicked(panic) if is_refusal(&panic.message) => {
            Some("a solution runs on one thread, with no files, network or other programs")
        }
        Ending::Exhausted(Resource::Stack) => {
            Some("does every recursive call get a smaller input, and does each reach a base case?")
        }
        Ending::Exhausted(Resource::Fuel) => {
            Some("does each loop come closer to its end, and is no recursive call made over and over?")
        }
        _ => None,
    }
}
