//! Calls as a spec writes them: phases such as `n: push(i), push | pop`.

use super::cost::Methods;
use super::objects::OBJECTS;
use super::rules::Rules;
use crate::course::spec::formula::{SIZE, TURN};
use crate::course::spec::inputs::Reader;
use crate::course::spec::{Formula, Place};
use crate::error::Result;

#[derive(Clone, Debug)]
pub struct Phase {
    /// `None` for once.
    pub turns: Option<Formula>,
    /// In each turn, one call out of each of these.
    pub choices: Vec<Vec<Step>>,
    pub place: Place,
}

#[derive(Clone, Debug)]
pub struct Step {
    pub method: usize,
    pub object: usize,
    /// With none, they are drawn from the method's `input`.
    pub arguments: Vec<Formula>,
}

impl Phase {
    /// `shared` are the names that it can read, besides n, i and the state.
    pub fn parse(reader: Reader<'_>, rules: &Rules, text: &str, place: Place, shared: &[&str]) -> Result<Self> {
        let state = rules.state.iter().map(|variable| variable.name.as_str());
        let names: Vec<&str> = shared.iter().copied().chain(state).chain([SIZE, TURN]).collect();
        let formula = |text: &str, names: &[&str]| reader.formula(text, place.clone(), names);
        let (turns, calls) = match split(text, &[':'])[..] {
            [calls] => (None, calls),
            [turns, calls] => (Some(formula(turns, &[shared, &[SIZE]].concat())?), calls),
            _ => return Err(place.error("a phase is such as \"n: push(i), pop()\", with at most one colon")),
        };
        let step = |call: &str| {
            let (head, inside) = match call.split_once('(') {
                Some((head, rest)) => (head, rest.strip_suffix(')')),
                None => (call, Some("")),
            };
            let (object, name) = head.split_once('.').unwrap_or((OBJECTS[0], head));
            let (Some(object), Some(inside)) = (OBJECTS.iter().position(|known| *known == object.trim()), inside)
            else {
                return Err(place.error(format!("`{call}` is not a call such as `push(3)` or `b.pop()`")));
            };
            let index = rules.find(name, &place)?;
            let (method, mut arguments) = (&rules.structure.methods[index], split(inside, &[',']));
            if let Some((position, _)) = method.other
                && arguments.get(position).is_some_and(|it| it.rsplit([' ', '&']).next() == Some(OBJECTS[1 - object]))
            {
                arguments.remove(position);
            }
            if !arguments.is_empty() && arguments.len() != method.parameters.len() {
                let (wanted, given) = (method.parameters.len(), arguments.len());
                return Err(place.error(format!("in `{call}`: the number of arguments is {given}, and not {wanted}")));
            }
            let arguments = arguments.into_iter().map(|text| formula(text.trim_start_matches('&'), &names));
            Ok(Step { method: index, object, arguments: arguments.collect::<Result<_>>()? })
        };
        let choices =
            split(calls, &[',', ';']).into_iter().map(|one| split(one, &['|']).into_iter().map(step).collect());
        let choices: Vec<Vec<Step>> = choices.collect::<Result<_>>()?;
        if choices.is_empty() || choices.iter().any(Vec::is_empty) {
            return Err(place.error("a call is missing here"));
        }
        Ok(Self { turns, choices, place })
    }

    /// All that `phases` can call. The first constructor makes any object that they leave out.
    pub fn methods(phases: &[Self]) -> Methods {
        phases.iter().flat_map(|phase| &phase.choices).flatten().map(|step| step.method).chain([0]).collect()
    }
}

/// The pieces between the `marks` that are outside brackets and quotes. Empty ones are left out.
fn split<'a>(text: &'a str, marks: &[char]) -> Vec<&'a str> {
    let (mut depth, mut open_quote) = (0, None);
    let mut is_mark = |c: char| {
        open_quote = match open_quote {
            None => Some(c).filter(|c| "'\"".contains(*c)),
            Some(quote) => Some(quote).filter(|quote| *quote != c),
        };
        let is_quoted = open_quote.is_some();
        depth += if is_quoted { 0 } else { i32::from("([{".contains(c)) - i32::from(")]}".contains(c)) };
        depth == 0 && !is_quoted && marks.contains(&c)
    };
    let (mut pieces, mut start) = (Vec::new(), 0);
    for (at, _) in text.char_indices().filter(|(_, c)| is_mark(*c)) {
        pieces.push(text[std::mem::replace(&mut start, at + 1)..at].trim());
    }
    pieces.into_iter().chain([text[start..].trim()]).filter(|piece| !piece.is_empty()).collect()
}
