//! Reading each `[[method]]`, and the `state`.

use std::sync::Arc;

use toml::Spanned;

use super::cost::{CallBound, Methods};
use super::rules::{MethodRules, Rules, StateVariable};
use crate::course::expr::Scope;
use crate::course::signature::structure::{Method, Structure};
use crate::course::signature::{Parameter, Passing, Signature};
use crate::course::spec::file::{MethodFile, SpecFile, Table, Text};
use crate::course::spec::formula::{SIZE, TURN};
use crate::course::spec::inputs::Reader;
use crate::course::spec::{Formula, Helper};
use crate::course::value::Type;
use crate::error::Result;
use crate::sys::text::did_you_mean;

impl Rules {
    pub fn read(reader: Reader<'_>, file: &SpecFile, structure: &Arc<Structure>) -> Result<Self> {
        if let Some(extra) = file.method.get(Methods::MOST) {
            return Err(reader.source.at(extra).error(format!("a structure has at most {} methods", Methods::MOST)));
        }
        let mut rules =
            Self { structure: structure.clone(), state: Vec::new(), methods: Vec::new(), live_budget: None };
        for (name, value) in &file.state {
            let mut parameters = structure.methods.iter().flat_map(|method| &method.parameters);
            if [SIZE, TURN].contains(&name.as_str()) || parameters.any(|it| it.name == *name) {
                return Err(reader
                    .source
                    .at(value)
                    .error(format!("`state` cannot define `{name}`: that name is taken")));
            }
            let first = reader.value(value, None, &[])?.eval([], Scope::eval)?;
            rules.state.push(StateVariable { name: name.clone(), of_other: format!("other_{name}"), first });
        }
        for (method, written) in structure.methods.iter().zip(&file.method) {
            rules.methods.push(rules.method(reader, method, written)?);
        }
        if let Some(text) = &file.live_budget {
            let on_self = structure.methods.iter().find(|method| method.receiver.is_some());
            let mut names = on_self.map(|method| rules.context(method)).unwrap_or_default();
            names.retain(|name| rules.state.iter().all(|variable| variable.of_other != *name));
            if names.is_empty() {
                let next = "write it in `n`, or keep count of the items, as in `state = { size = 0 }` with `then`";
                return Err(reader.source.at(text).error_then("this budget reads a state, and there is none", next));
            }
            rules.live_budget = Some(Formula::parse(reader.source, text, &names)?);
        }
        Ok(rules)
    }

    pub fn find_all(&self, reader: Reader<'_>, names: &[Text]) -> Result<Methods> {
        names.iter().map(|name| self.find(name.get_ref(), &reader.source.at(name))).collect()
    }

    /// The expression in `table` for the parameter at `index`. It can read those before it.
    pub fn input(&self, reader: Reader<'_>, method: &Method, index: usize, table: &Table) -> Result<Option<Formula>> {
        let earlier = method.parameters[..index].iter().map(|parameter| parameter.name.as_str());
        let names: Vec<&str> = self.context(method).into_iter().chain(earlier).chain([SIZE]).collect();
        let written = table.get_ref().iter().find(|(key, _)| key.eq_ignore_ascii_case(&method.parameters[index].name));
        written.map(|(_, value)| reader.value(value, None, &names)).transpose()
    }

    fn method(&self, reader: Reader<'_>, method: &Method, written: &Spanned<MethodFile>) -> Result<MethodRules> {
        let (source, file) = (reader.source, written.get_ref());
        let (place, none) = (source.at(&file.signature), Table::new(0..0, Default::default()));
        let (table, parameters) = (file.input.as_ref().unwrap_or(&none), method.parameters.iter().map(|it| &*it.name));
        check_keys(reader, table, parameters.clone(), "there is no such parameter")?;
        let input = |(index, name)| {
            let next = format!("add `input = {{ {name} = \"...\" }}`, with an expression such as `int(0, 9)`");
            let missing = || place.error_then(format!("no value is given for the parameter `{name}`"), next);
            self.input(reader, method, index, table)?.ok_or_else(missing)
        };
        let names: Vec<&str> = self.context(method).into_iter().chain(parameters.clone()).collect();
        let condition = |text: &Text| reader.formula(text.get_ref(), source.at(text), &names);
        let (then, variables) = (file.then.as_ref().unwrap_or(&none), self.state.iter().map(|it| it.name.as_str()));
        check_keys(reader, then, variables.clone(), "`state` has no such variable")?;
        let changed = variables.enumerate().filter_map(|(index, name)| Some((index, then.get_ref().get(name)?)));
        let bound = |text: &Text| match CallBound::parse(text.get_ref()) {
            Ok(bound) if bound.is_amortised && method.receiver.is_none() => {
                Err(source.at(text).error("a constructor's bound holds for its one call, and cannot be amortised"))
            }
            bound => bound.map_err(|cause| source.at(text).error(cause)),
        };
        let sees = file.checker_sees.as_ref().map(|name| match self.find(name.get_ref(), &source.at(name))? {
            index if file.checker.is_some() && !self.structure.methods[index].parameters.is_empty() => Ok(index),
            _ => Err(source.at(name).error("`checker_sees` goes with a `checker`, and names a method with parameters")),
        });
        let checker_sees = sees.transpose()?;
        let seen = checker_sees.map(|index| &self.structure.methods[index]);
        let checker = |path| Helper::new(source, path, |name| for_checker(reader.signature, method, seen, name));
        Ok(MethodRules {
            input: parameters.enumerate().map(input).collect::<Result<_>>()?,
            bound: file.bound.as_ref().map(bound).transpose()?,
            requires: file.requires.iter().map(condition).collect::<Result<_>>()?,
            panics: file.panics.as_ref().map(condition).transpose()?,
            then: changed
                .map(|(index, value)| Ok((index, reader.value(value, None, &names)?)))
                .collect::<Result<_>>()?,
            checker: file.checker.as_ref().map(checker).transpose()?,
            checker_sees,
            place,
        })
    }
}

pub fn check_keys<'a>(
    reader: Reader<'_>,
    table: &Table,
    known: impl Iterator<Item = &'a str> + Clone,
    cause: &str,
) -> Result<()> {
    match table.get_ref().iter().find(|(key, _)| !known.clone().any(|name| name.eq_ignore_ascii_case(key))) {
        Some((key, value)) => {
            Err(reader.source.at(value).error_then(format!("unknown key `{key}`: {cause}"), did_you_mean(key, known)))
        }
        None => Ok(()),
    }
}

/// The arguments of the calls that it sees, those of the call, the expected answer and the student's.
fn for_checker(structure: &Signature, method: &Method, seen: Option<&Method>, name: &str) -> Signature {
    let earlier = seen.map(|seen| {
        let ty = match &seen.parameters[..] {
            [only] => only.ty.owned(),
            all => Type::Tuple(all.iter().map(|parameter| parameter.ty.owned()).collect()),
        };
        Parameter { slice: true, ..Parameter::new("earlier_arguments", Type::List(Box::new(ty)), Passing::Shared) }
    });
    let call = Signature {
        lifetimes: method.lifetimes.clone(),
        generic: structure.generic.clone(),
        parameters: earlier.into_iter().chain(method.parameters.iter().cloned()).collect(),
        returns: method.returns.clone(),
        ..Signature::default()
    };
    call.for_checker(name)
}
