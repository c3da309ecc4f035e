//! What a statement says of a data structure.

use crate::course::Exercise;
use crate::course::spec::structure::{Methods, Rules};
use crate::sys::text::listed;

/// The type and its methods, indented as code.
pub fn interface(exercise: &Exercise) -> String {
    let methods = exercise.signature.methods().iter().map(|method| format!("\n        {}", method.written));
    format!("    pub struct {}{}", exercise.signature.type_header(), String::from_iter(methods))
}

pub fn answers(rules: &Rules) -> Vec<String> {
    let mut lines =
        vec!["Right answers to sequences of calls, also on two objects at once. The fields are your own.".to_owned()];
    for (method, own) in rules.structure.methods.iter().zip(&rules.methods) {
        let name = &method.name;
        let requires = listed(own.requires.iter().map(|test| format!("`{}`", test.text)));
        lines.extend((!own.requires.is_empty()).then(|| format!("`{name}` is called only when {requires}.")));
        lines.extend(own.panics.iter().map(|test| format!("`{name}` must panic when `{}`, and only then.", test.text)));
        lines.extend(method.is_unordered.then(|| format!("`{name}` may give its items in any order.")));
    }
    lines
}

pub fn costs(exercise: &Exercise, rules: &Rules) -> Vec<String> {
    let mut lines = Vec::new();
    let bounds = || rules.methods.iter().filter_map(|method| method.bound);
    for bound in bounds() {
        let alike: Methods = (0..rules.methods.len()).filter(|&it| rules.methods[it].bound == Some(bound)).collect();
        let line = format!("{}: {bound}.", listed(rules.names(alike)));
        lines.extend((!lines.contains(&line)).then_some(line));
    }
    if !lines.is_empty() {
        let size = exercise.size_in_words.as_deref().unwrap_or_default();
        lines.push(format!("n is {size}. Work and copying count; dropping the structure does not."));
    }
    if bounds().any(|bound| bound.is_amortised && !bound.is_expected) {
        lines
            .push("Amortised: one call may be slow, if a long run of calls is within the bound on average.".to_owned());
    }
    if bounds().any(|bound| bound.is_expected) {
        lines.push("Expected: it may rest on chance, and is judged by the average over many calls.".to_owned());
    }
    lines.extend(
        rules.live_budget.iter().map(|it| format!("After every call, an object retains at most `{}` bytes.", it.text)),
    );
    lines
}
