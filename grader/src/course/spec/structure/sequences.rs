//! The sequences on which a structure's answers are checked, and the groups that they are in.
//!
//! Where parts cover methods, each method is a group. A part's own sequences call its methods with
//! those of the first part, and with those of all the parts before it.

use std::sync::Arc;

use toml::Spanned;

use super::cost::Methods;
use super::drawing::{Caller, Plan};
use super::methods::check_keys;
use super::rules::Rules;
use super::script::Phase;
use crate::course::spec::file::{PartFile, RandomFile, SpecFile, Table};
use crate::course::spec::groups::{EDGES, Membership, RANDOM};
use crate::course::spec::inputs::{Reader, group_sizes};
use crate::course::spec::{EdgeCase, Formula, Maker, Place, RandomGroup, Recipe};
use crate::error::Result;
use crate::sys::digest::Digest;

/// The lengths of the sequences that every structure gets: many that a person can read, and a few
/// that are long enough for a table to grow or a tree to rebalance many times.
fn lengths() -> impl Iterator<Item = u64> {
    (1..=24).flat_map(|length| [length; 3]).chain((1..=28).map(|step| 24 + 8 * step)).chain([600, 1000, 2000])
}

/// `members` has one for each case and random group that is written, and gets one for each that is added.
pub fn read(
    reader: Reader<'_>,
    file: &SpecFile,
    rules: &Arc<Rules>,
    members: &mut Vec<Membership>,
) -> Result<(Vec<EdgeCase>, Vec<RandomGroup>)> {
    let cases: Vec<_> = file.cases.iter().map(|case| edge_case(reader, rules, case)).collect::<Result<_>>()?;
    let written = file.random.get_ref().iter().map(|group| random_group(reader, rules, group));
    let mut random: Vec<_> = written.collect::<Result<_>>()?;
    let (stages, place) = (stages(file, rules), reader.source.at(&file.signature));
    let name = |method: usize| rules.structure.methods[method].name.to_lowercase();
    let recipes = cases.iter().map(|case| &case.recipe).chain(random.iter().map(|group| &group.recipe));
    for (member, recipe) in members.iter_mut().zip(recipes).filter(|(it, _)| [EDGES, RANDOM].contains(&&*it.group)) {
        let last = stages.iter().flat_map(|stage| stage.iter()).rfind(|&method| recipe.calls().has(method));
        member.group = last.map_or(member.group.clone(), name);
    }
    let mut add = |group: String, methods: Methods, sizes: Vec<u64>| {
        let inputs = rules.methods.iter().map(|method| method.input.clone()).collect();
        let mut recipe = at_random(rules, methods, inputs, place.clone());
        recipe.identity = recipe.identity.and(&group);
        random.push(RandomGroup { recipe, sizes, hidden: false });
        members.push(Membership { group, hidden: false });
    };
    if stages.is_empty() {
        add(RANDOM.to_owned(), (0..rules.methods.len()).collect(), lengths().collect());
    }
    let mut so_far = Methods::default();
    for &stage in &stages {
        so_far = so_far.with(stage);
        let mut mixes = vec![stage.with(stages[0]), so_far];
        mixes.dedup();
        let groups: Vec<_> = stage.iter().flat_map(|method| mixes.iter().map(move |mix| (method, *mix))).collect();
        for (index, &(method, mix)) in groups.iter().enumerate() {
            add(name(method), mix, lengths().skip(index).step_by(groups.len()).collect());
        }
    }
    Ok((cases, random))
}

/// The methods of each part that covers some, and then those that none does. Empty without such parts.
fn stages(file: &SpecFile, rules: &Rules) -> Vec<Methods> {
    let covered =
        |part: &Spanned<PartFile>| rules.among(part.get_ref().covers.iter().map(|word| word.get_ref().as_str()));
    let mut stages: Vec<Methods> = file.part.iter().map(covered).collect();
    stages.retain(|stage| *stage != Methods::default());
    // The first constructor needs no part, as every sequence may call it.
    let rest: Methods = (1..rules.methods.len()).filter(|&it| !stages.iter().any(|stage| stage.has(it))).collect();
    stages.extend(Some(rest).filter(|rest| *rest != Methods::default() && !stages.is_empty()));
    stages
}

fn edge_case(reader: Reader<'_>, rules: &Arc<Rules>, case: &Table) -> Result<EdgeCase> {
    let (place, keys) = (reader.source.at(case), case.get_ref());
    check_keys(reader, case, ["calls", "hidden", "group"].into_iter(), "a case of a structure has `calls`")?;
    reader.check_hidden(keys.get("hidden"))?;
    let texts: Option<Vec<&str>> = match keys.get("calls").map(Spanned::get_ref) {
        Some(toml::Value::Array(phases)) if !phases.is_empty() => phases.iter().map(toml::Value::as_str).collect(),
        calls => calls.and_then(toml::Value::as_str).map(|text| vec![text]),
    };
    let texts = texts.ok_or_else(|| place.error("a case is such as `{ calls = \"push(1), pop()\" }`"))?;
    let phases = texts.iter().map(|text| Phase::parse(reader, rules, text, place.clone(), &[]));
    let phases: Vec<Phase> = phases.collect::<Result<_>>()?;
    let caller = Caller { rules: rules.clone(), methods: Phase::methods(&phases), plan: Plan::Case(phases) };
    let identity = Digest::of_parts(&texts).and("case");
    Ok(EdgeCase { recipe: Recipe::new(Maker::Calls(Arc::new(caller)), place, identity), expect: None })
}

fn random_group(reader: Reader<'_>, rules: &Arc<Rules>, group: &Spanned<RandomFile>) -> Result<RandomGroup> {
    let (place, file, all) = (reader.source.at(group), group.get_ref(), &rules.structure.methods);
    if file.shared.is_some() || file.generator.is_some() {
        return Err(place.error("the random sequences of a structure take no `let` or `generator`"));
    }
    let methods = match &file.methods {
        Some(names) => rules.find_all(reader, names)?,
        None => (0..all.len()).collect(),
    };
    let mut inputs: Vec<Vec<Formula>> = rules.methods.iter().map(|method| method.input.clone()).collect();
    if let Some(table) = &file.input {
        let parameters = all.iter().flat_map(|method| &method.parameters).map(|parameter| parameter.name.as_str());
        check_keys(reader, table, parameters, "no method has such a parameter")?;
        for method in methods.with(Methods::from_iter([0])).iter() {
            for (index, formula) in inputs[method].iter_mut().enumerate() {
                *formula = rules.input(reader, &all[method], index, table)?.unwrap_or(formula.clone());
            }
        }
    }
    let sizes = group_sizes(&place, file)?.into_iter().map(|length| length.max(1)).collect();
    Ok(RandomGroup {
        recipe: at_random(rules, methods, inputs, place).hidden_if(file.hidden),
        sizes,
        hidden: file.hidden,
    })
}

fn at_random(rules: &Arc<Rules>, methods: Methods, inputs: Vec<Vec<Formula>>, place: Place) -> Recipe {
    let methods = methods.with(Methods::from_iter([0]));
    let identity = Digest::of_parts(inputs.iter().flatten().map(|formula| &formula.text)).and(methods.0.to_le_bytes());
    let caller = Caller { rules: rules.clone(), methods, plan: Plan::Random(inputs) };
    Recipe::new(Maker::Calls(Arc::new(caller)), place, identity)
}
