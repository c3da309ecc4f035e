//! Workloads, and the families that they give: one for each bound among the methods that they call.

use std::sync::Arc;

use toml::Spanned;

use super::cost::{Focus, Methods};
use super::drawing::{Caller, Plan, Workload};
use super::rules::Rules;
use super::script::Phase;
use crate::course::bound::{Bound, Class};
use crate::course::spec::file::{SpecFile, WorkloadFile};
use crate::course::spec::formula::{SIZE, TURN, in_reading_order};
use crate::course::spec::inputs::Reader;
use crate::course::spec::memory::MemoryRules;
use crate::course::spec::{Family, Maker, Recipe, Sizes};
use crate::error::Result;
use crate::sys::digest::Digest;
use crate::sys::text::listed;

/// Those of amortised bounds come first. A slow method makes every run of its workload slow, and is
/// best told of by its own family.
pub fn read(reader: Reader<'_>, file: &SpecFile, rules: &Arc<Rules>, memory: &MemoryRules<'_>) -> Result<Vec<Family>> {
    let (focuses, mut families, mut public) = (focuses(reader, file, rules)?, Vec::new(), Methods::default());
    for (index, entry) in file.workload.iter().enumerate() {
        let (place, written) = (reader.source.at(entry), entry.get_ref());
        if file.workload[..index].iter().any(|other| other.get_ref().name == written.name) {
            return Err(place.error(format!("two workloads are named {:?}", written.name)));
        }
        let recipe = recipe(reader, rules, entry)?;
        let timed = written.measures.as_ref().map_or(Ok(rules.bounded()), |names| rules.find_all(reader, names))?;
        let timed = timed.among(recipe.calls());
        let own = focuses.iter().filter(|focus| focus.methods.meets(timed)).map(|focus| {
            let focus =
                Focus { methods: focus.methods.among(timed), retained_at_end: written.retained_at_end, ..*focus };
            family(rules, &recipe, written, focus)
        });
        let mut own = own.collect::<Result<Vec<_>>>()?.into_iter();
        let first = own.next().ok_or_else(|| {
            place.error_then("this workload times nothing", "give a `bound` to a method that it calls and measures")
        })?;
        // Every method is charged for memory in every run, so one family is enough for that.
        let mut first = memory.apply(reader.source, first, [written.memory.as_ref(), written.retained.as_ref()])?;
        first.on_memory.iter_mut().for_each(|held| held.name = written.name.clone());
        families.extend([first].into_iter().chain(own));
        public = if written.hidden { public } else { public.with(timed) };
    }
    if let Some(table) = file.memory.as_ref().filter(|_| families.is_empty()) {
        return Err(reader.source.at(table).error_then("memory is measured on workloads", "add a [[workload]]"));
    }
    if let Some(method) = focuses.iter().flat_map(|focus| focus.methods.iter()).find(|&method| !public.has(method)) {
        let name = &rules.structure.methods[method].name;
        let cause = format!("`{name}` has a bound, but no [[workload]] that is not hidden calls it");
        return Err(rules.methods[method].place.error_then(cause, format!("add a phase such as \"n: {name}\" to one")));
    }
    families.sort_by_key(|family| family.focus().is_some_and(|focus| !focus.bound.is_amortised));
    Ok(families)
}

fn family(rules: &Rules, recipe: &Recipe, written: &WorkloadFile, focus: Focus) -> Result<Family> {
    // A constructor is called once, and any other method about n times.
    let is_once = focus.methods.iter().all(|method| rules.structure.methods[method].receiver.is_none());
    let work = if is_once { focus.bound.class } else { focus.bound.of_n_calls() };
    let work = if work.power < 1.0 { Class::of(1.0, 0.0) } else { work };
    let sizes = written.sizes.as_ref().map(|sizes| *sizes.get_ref()).unwrap_or_default();
    let which = match focus.bound.is_amortised {
        true => format!("all calls of {}", listed(rules.names(focus.methods))),
        false => format!("the costliest call of {}", Vec::from_iter(rules.names(focus.methods)).join(" or ")),
    };
    let sizes = Sizes::new(work, 0, sizes).map_err(|cause| recipe.place.error(cause))?;
    let (name, bound) = (format!("in {which} {}", written.name), Bound::of(focus.bound.measured()));
    Ok(Family { work, ..Family::new(name, recipe.focused(focus), bound, sizes) })
}

/// Methods are counted together where they have one bound, and one part covers their time.
fn focuses(reader: Reader<'_>, file: &SpecFile, rules: &Rules) -> Result<Vec<Focus>> {
    let parts = file.part.iter().filter_map(|part| part.get_ref().methods.as_ref());
    let parts: Vec<Methods> = parts.map(|names| rules.find_all(reader, names)).collect::<Result<_>>()?;
    let kind = |method: usize| {
        let is_constructor = rules.structure.methods[method].receiver.is_none();
        (rules.methods[method].bound, parts.iter().position(|part| part.has(method)), is_constructor)
    };
    let mut focuses = Vec::new();
    for (method, bound) in rules.methods.iter().enumerate().filter_map(|(index, it)| Some((index, it.bound?))) {
        let focus = Focus {
            methods: (0..rules.methods.len()).filter(|&it| kind(it) == kind(method)).collect(),
            bound,
            retained_at_end: false,
        };
        focuses.extend((!focuses.contains(&focus)).then_some(focus));
    }
    Ok(focuses)
}

/// With every call counted.
fn recipe(reader: Reader<'_>, rules: &Arc<Rules>, entry: &Spanned<WorkloadFile>) -> Result<Recipe> {
    let (place, file) = (reader.source.at(entry), entry.get_ref());
    let names: Vec<&str> = file.shared.keys().map(String::as_str).collect();
    let mut shared = Vec::new();
    for (name, value) in &file.shared {
        if [SIZE, TURN].contains(&name.as_str()) || rules.state.iter().any(|variable| variable.name == *name) {
            return Err(reader.source.at(value).error(format!("`let` cannot define `{name}`: that name is taken")));
        }
        shared.push((name.clone(), reader.value(value, None, &[&names[..], &[SIZE]].concat())?));
    }
    let texts = shared.iter().flat_map(|(name, formula)| [name, &formula.text]);
    let identity = Digest::of_parts(texts.chain(file.calls.iter().map(Spanned::get_ref))).and("workload");
    let shared = in_reading_order(shared, &[]).ok_or_else(|| place.error("these values are defined by one another"))?;
    let phases =
        file.calls.iter().map(|text| Phase::parse(reader, rules, text.get_ref(), reader.source.at(text), &names));
    let phases: Vec<Phase> = phases.collect::<Result<_>>()?;
    let reads_size = |phase: &Phase| {
        let arguments = phase.choices.iter().flatten().flat_map(|step| &step.arguments);
        phase.turns.iter().chain(arguments).any(|it| it.expr.free_names().iter().any(|name| *name != TURN))
    };
    if !phases.iter().any(reads_size) {
        return Err(place.error_then("this workload does not grow with `n`", "repeat a phase, as in \"n: push(i)\""));
    }
    let methods = Phase::methods(&phases);
    let plan = Plan::Workload(Arc::new(Workload { name: file.name.clone(), shared, phases }), None);
    let maker = Maker::Calls(Arc::new(Caller { rules: rules.clone(), methods, plan }));
    Ok(Recipe::new(maker, place, identity).hidden_if(file.hidden))
}

impl Recipe {
    fn focused(&self, focus: Focus) -> Self {
        let Some(Caller { rules, methods, plan: Plan::Workload(workload, _) }) = self.caller() else {
            return self.clone();
        };
        let caller =
            Caller { rules: rules.clone(), methods: *methods, plan: Plan::Workload(workload.clone(), Some(focus)) };
        let identity = self.identity.and(focus.methods.0.to_le_bytes()).and([u8::from(focus.retained_at_end)]);
        Self { maker: Maker::Calls(Arc::new(caller)), identity, ..self.clone() }
    }
}
