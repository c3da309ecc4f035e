//! A budget on retained memory that follows a structure's state, and so holds after every call.

use std::sync::Arc;

use super::shrinking::{Search, sending_cost};
use super::{CaseResult, OverBudget, Solution};
use crate::course::Meter;
use crate::course::spec::structure::{Call, Rules, Sequence};
use crate::course::value::{Integer, Type, Value};
use crate::error::{Error, Result};
use crate::grade::input::{Case, Input};
use crate::grade::measurement::Measurement;
use crate::judge::schedule::EFFORT;
use crate::judge::shrink::{self};
use crate::run::{Allowance, Ending, calls, wire};

/// Calls whose last leaves more than the budget.
#[derive(Clone)]
struct Excess {
    sequence: Sequence,
    budget: u64,
    bytes: u64,
}

impl Solution<'_> {
    /// Goes through the cases and the workloads again, from the smallest, up to the first call that leaves too much.
    pub fn hold_to_live_budget(&mut self, measurements: &[Measurement<'_>]) -> Result<()> {
        let rules = self.exercise.rules.as_ref().filter(|rules| rules.live_budget.is_some());
        let Some(rules) = rules.filter(|_| self.over_memory_budget.is_none() && !measurements.is_empty()) else {
            return Ok(());
        };
        let mut runs = Vec::from_iter(self.reference.cases()?.into_iter().map(|case| (case, EFFORT)));
        // With a list in it, the state of a workload is not followed.
        for measurement in measurements.iter().filter(|it| !it.on_memory.is_empty() && !rules.has_list_in_state()) {
            for row in &measurement.growth.rows {
                let case = self.reference.family_case(measurement.family, row.size)?;
                let origin = format!("the workload {}", measurement.family.occasion());
                runs.push((Case { origin, ..case }, EFFORT.max(8 * row.samples[0].cost)));
            }
        }
        runs.sort_by_key(|(case, _)| case.input.size);
        for (case, fuel) in runs {
            self.over_memory_budget = self.first_excess(rules, case, fuel)?;
            if self.over_memory_budget.is_some() {
                break;
            }
        }
        Ok(())
    }

    fn first_excess(&mut self, rules: &Rules, case: Case, fuel: u64) -> Result<Option<OverBudget>> {
        let mut made = case.input.sequence(self.exercise)?;
        made.calls.truncate(made.calls.len() - usize::from(made.ends_in_panic));
        let allowance = Allowance { fuel, prints: false };
        let Some(excess) = self.excess(rules, &made.calls, allowance, &mut 0)? else { return Ok(None) };
        let mut search = Search::from(excess.clone());
        shrink::calls::shrink(excess.sequence, None, rules, &mut |candidate| {
            search.test(|_, spent| match candidate.ends_in_panic {
                true => Ok(None),
                false => self.excess(rules, &candidate.calls, allowance, spent),
            })
        });
        let Excess { sequence, budget, bytes } = search.best()?;
        // The lines that hold the memory are known at the end of a run only.
        let mut run =
            self.worker.call(&calls::for_retained(&sequence.calls, self.exercise.signature.methods()), allowance)?;
        run.counts.0[Meter::Retained as usize] = bytes;
        let input = Input::of_calls(self.exercise, &sequence, None, sequence.calls.len() as u64);
        let result =
            CaseResult { case: Case { input: Arc::new(input), ..case }, run, is_right: true, printed: Vec::new() };
        Ok(Some(OverBudget { result, meter: Meter::Retained, budget }))
    }

    /// A run that does not finish has been judged for that already.
    fn excess(
        &mut self,
        rules: &Rules,
        made: &[Call],
        allowance: Allowance,
        spent: &mut u64,
    ) -> Result<Option<Excess>> {
        let input = calls::for_retained(made, self.exercise.signature.methods());
        let run = self.worker.call(&input, allowance)?;
        *spent += run.cost() + sending_cost(&input);
        let Ending::Answered(listed) = &run.ending else { return Ok(None) };
        let listed = wire::decode(listed, &Type::List(Box::new(Type::Int(Integer::U64))))
            .ok_or_else(|| Error::bug("a worker did not list what was retained"))?;
        let budgets = rules.live_budgets(made)?.into_iter().zip(listed.items()).enumerate();
        let mut over = budgets.filter(|(_, (budget, bytes))| **bytes > Value::Int((*budget).into()));
        let Some((last, (budget, &Value::Int(bytes)))) = over.next() else { return Ok(None) };
        let sequence = Sequence { calls: made[..=last].to_vec(), ends_in_panic: false };
        Ok(Some(Excess { sequence, budget, bytes: bytes as u64 }))
    }
}
