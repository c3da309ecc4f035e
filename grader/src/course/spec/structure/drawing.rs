//! Making a sequence of calls of a given size, at random or from the phases that a spec wrote.

use std::sync::Arc;

use super::cost::{Focus, Methods};
use super::objects::{Call, Fate, Objects, Sequence};
use super::rules::Rules;
use super::script::{Phase, Step};
use crate::course::expr::{Rng, Scope};
use crate::course::signature::Passing;
use crate::course::spec::Formula;
use crate::course::spec::formula::{LOWER_SIZES, SIZE, TURN};
use crate::course::value::Value;
use crate::error::Result;

/// A method's weight is one of these, drawn anew a few times in a sequence. So a structure grows,
/// shrinks and is left alone by some methods, where equal weights would keep it nearly empty.
const WEIGHTS: [usize; 5] = [0, 8, 8, 16, 48];
const CHANGES_OF_WEIGHT: usize = 3;
/// How often a call is drawn again where it breaks a precondition.
const TRIES: usize = 20;
/// An amortised bound is judged as n times that of a call, so the calls must keep in step with n.
const MOST_CALLS_FOR_EACH: u64 = 64;
const MOST_CALLS: usize = 600_000;

/// How to make a sequence of any size.
#[derive(Debug)]
pub struct Caller {
    pub rules: Arc<Rules>,
    /// All that it can call.
    pub methods: Methods,
    pub plan: Plan,
}

#[derive(Debug)]
pub enum Plan {
    /// With the expressions for the parameters of each method.
    Random(Vec<Vec<Formula>>),
    Case(Vec<Phase>),
    Workload(Arc<Workload>, Option<Focus>),
}

#[derive(Debug)]
pub struct Workload {
    pub name: String,
    /// Each after those that it reads.
    pub shared: Vec<(String, Formula)>,
    pub phases: Vec<Phase>,
}

struct Drawing<'a> {
    rules: &'a Rules,
    objects: Objects<'a>,
    sequence: Sequence,
    size: Value,
    rng: Rng,
}

impl Caller {
    pub fn focus(&self) -> Option<Focus> {
        if let Plan::Workload(_, focus) = self.plan { focus } else { None }
    }

    pub fn draw(&self, n: u64, rng: Rng) -> Result<Sequence> {
        let rules = &*self.rules;
        let follows_state = !matches!(self.plan, Plan::Workload(..)) || !rules.has_list_in_state();
        let (objects, size) = (Objects::new(rules, follows_state), Value::Int(n.into()));
        let mut drawing = Drawing { rules, objects, sequence: Sequence::default(), size, rng };
        match &self.plan {
            Plan::Random(inputs) => drawing.at_random(self.methods, inputs, (n as usize).min(MOST_CALLS))?,
            Plan::Case(phases) => drawing.follow(&[], phases, MOST_CALLS, true)?,
            Plan::Workload(workload, _) => {
                let most = (MOST_CALLS_FOR_EACH.saturating_mul(n + 64) as usize).min(MOST_CALLS);
                drawing.follow(&workload.shared, &workload.phases, most, false)?;
            }
        }
        Ok(drawing.sequence)
    }
}

impl<'a> Drawing<'a> {
    /// Up to `length` calls after the first. Half of all sequences go to and fro between two objects.
    fn at_random(&mut self, allowed: Methods, inputs: &[Vec<Formula>], length: usize) -> Result<()> {
        let methods = &self.rules.structure.methods;
        let (constructors, others): (Vec<_>, Vec<_>) = allowed.iter().partition(|&it| methods[it].receiver.is_none());
        let objects = 1 + self.rng.index(2);
        // Only the panic is checked in a sequence that ends in one.
        let may_panic = self.rng.index(4) == 0;
        let mut lots: Vec<usize> = Vec::new();
        for attempt in 0..TRIES * (length + 1) {
            if lots.is_empty() || self.rng.index(length + 1) < CHANGES_OF_WEIGHT {
                let weight = |method: &usize| {
                    let taken = [methods[*method].receiver, methods[*method].other.map(|(_, passing)| passing)];
                    // One that uses an object up is rare, or none would grow.
                    let rarity = if taken.contains(&Some(Passing::Owned)) { 8 } else { 1 };
                    std::iter::repeat_n(*method, WEIGHTS[self.rng.index(WEIGHTS.len())] / rarity)
                };
                lots = others.iter().flat_map(weight).chain(others.iter().copied()).collect();
            }
            let object = if attempt == 0 { 0 } else { self.rng.index(objects) };
            let among = if self.objects.exists(object) { &lots } else { &constructors };
            if among.is_empty() || self.sequence.calls.len() > length {
                break;
            }
            let method = among[self.rng.index(among.len())];
            if methods[method].other.is_some() && !self.objects.exists(1 - object) {
                continue;
            }
            let call = match self.drawn(method, object, &inputs[method]) {
                Ok(call) => call,
                // An expression such as `int(0, size - 1)` has no value until the state allows one.
                Err(_) if inputs[method].iter().any(|formula| self.reads_state(formula)) => continue,
                Err(error) => return Err(error),
            };
            match self.objects.make(&call)? {
                Fate::Returns => self.sequence.calls.push(call),
                Fate::Panics if may_panic => {
                    self.sequence = std::mem::take(&mut self.sequence).panicking(call);
                    break;
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn reads_state(&self, formula: &Formula) -> bool {
        formula.expr.free_names().iter().any(|name| self.rules.state.iter().any(|variable| variable.name == *name))
    }

    fn follow(&mut self, shared: &[(String, Formula)], phases: &[Phase], most: usize, may_panic: bool) -> Result<()> {
        let mut values = vec![(SIZE, self.size.clone()), (TURN, Value::Int(0))];
        for (name, formula) in shared {
            let value =
                evaluate(formula, &self.size, &mut self.rng, values.iter().map(|(name, value)| (*name, value)))?;
            values.push((name, value));
        }
        for phase in phases {
            let names = values.iter().map(|(name, value)| (*name, value));
            let turns = phase.turns.as_ref().map_or(Ok(1), |turns| turns.eval(names, Scope::integer))?;
            for turn in 0..turns {
                values[1].1 = Value::Int(turn);
                for choice in &phase.choices {
                    let problem = match self.sequence.ends_in_panic {
                        true => Some("a call follows one that must panic".to_owned()),
                        false => self.one_of(choice, &values, may_panic)?,
                    };
                    let too_many =
                        || format!("this makes over {most} calls: keep them in step with n, or lower `sizes`");
                    if let Some(problem) = problem.or_else(|| (self.sequence.calls.len() > most).then(too_many)) {
                        return Err(phase.place.error(format!("for n = {} and i = {turn}, {problem}", self.size)));
                    }
                }
            }
        }
        Ok(())
    }

    /// Makes one of the calls that is allowed, or else says why the last that it tried is not.
    fn one_of(&mut self, choice: &[Step], values: &[(&str, Value)], may_panic: bool) -> Result<Option<String>> {
        let (first, mut problem) = (self.rng.index(choice.len()), None);
        for step in choice.iter().cycle().skip(first).take(TRIES.max(choice.len())) {
            let method = &self.rules.structure.methods[step.method];
            for object in [method.receiver.map(|_| step.object), method.other.map(|_| 1 - step.object)] {
                if let Some(object) = object.filter(|object| !self.objects.exists(*object)) {
                    let made = self.one_of(&[Step { method: 0, object, arguments: Vec::new() }], values, false)?;
                    if made.is_some() {
                        return Ok(made);
                    }
                }
            }
            let call = match step.arguments.is_empty() {
                true => self.drawn(step.method, step.object, &self.rules.methods[step.method].input)?,
                false => self.written(step, values)?,
            };
            let why = match self.objects.make(&call)? {
                Fate::Returns => {
                    self.sequence.calls.push(call);
                    return Ok(None);
                }
                Fate::Panics if may_panic => {
                    self.sequence = std::mem::take(&mut self.sequence).panicking(call);
                    return Ok(None);
                }
                Fate::Panics => "would have to panic".to_owned(),
                Fate::Breaks(test) => format!("breaks the precondition `{}`", test.text),
                Fate::Misplaced => "makes an object that is there already".to_owned(),
            };
            problem = Some(format!("`{}` {why}", method.name));
        }
        Ok(problem)
    }

    /// A call with the method's own expressions, in which the constructor's arguments hide n.
    fn drawn(&mut self, method: usize, object: usize, input: &[Formula]) -> Result<Call> {
        let (parameters, mut arguments) = (&self.rules.structure.methods[method].parameters, Vec::new());
        for (parameter, formula) in parameters.iter().zip(input) {
            let earlier = parameters.iter().map(|parameter| parameter.name.as_str()).zip(&arguments);
            let names = [(SIZE, &self.size)].into_iter().chain(self.objects.context(object)).chain(earlier);
            let value = evaluate(formula, &self.size, &mut self.rng, names)?;
            arguments.push(parameter.ty.fit(value).map_err(|cause| formula.error(&cause))?);
        }
        Ok(Call { method, object, arguments })
    }

    fn written(&mut self, step: &Step, values: &[(&str, Value)]) -> Result<Call> {
        let mut arguments = Vec::new();
        for (parameter, formula) in self.rules.structure.methods[step.method].parameters.iter().zip(&step.arguments) {
            let mut names = self.objects.context(step.object);
            names.extend(values.iter().map(|(name, value)| (*name, value)));
            let value = evaluate(formula, &self.size, &mut self.rng, names)?;
            arguments.push(parameter.ty.fit(value).map_err(|cause| formula.error(&cause))?);
        }
        Ok(Call { method: step.method, object: step.object, arguments })
    }
}

fn evaluate<'a>(
    formula: &'a Formula,
    n: &Value,
    rng: &mut Rng,
    names: impl IntoIterator<Item = (&'a str, &'a Value)>,
) -> Result<Value> {
    let mut scope = Scope::new(rng.fork(), names);
    scope.eval(&formula.expr).map_err(|cause| match scope.is_full() && *n != Value::Int(0) {
        true => formula.place.error_then(format!("in `{}`, for n = {n}: {cause}", formula.text), LOWER_SIZES),
        false => formula.error(&cause),
    })
}
