//! Making a failing sequence of calls short, and then its arguments small.

use super::Reply;
use crate::course::spec::structure::{Call, Rules, Sequence};
use crate::course::value::{Type, Value};

/// Up to this length, each two calls are tried without, as a push and the pop that undoes it.
const SHORT: usize = 16;
/// In a longer sequence, only this many stretches of each length are tried.
const STRETCHES: usize = 64;

struct Shrinker<'a> {
    best: Sequence,
    rules: &'a Rules,
    test: &'a mut dyn FnMut(&Sequence) -> Reply,
}

/// `test` sees only sequences that the spec allows. `failing` is the index of the call at fault, if it is known.
pub fn shrink(sequence: Sequence, failing: Option<usize>, rules: &Rules, test: &mut dyn FnMut(&Sequence) -> Reply) {
    let mut shrinker = Shrinker { best: sequence, rules, test };
    if failing.is_some_and(|last| shrinker.without(|index| index > last).is_none()) {
        return;
    }
    let mut before = Sequence::default();
    while before != shrinker.best {
        before = shrinker.best.clone();
        if shrinker.round().is_none() {
            return;
        }
    }
}

/// Each method gives `None` once the budget is spent.
impl Shrinker<'_> {
    fn round(&mut self) -> Option<()> {
        self.attempt(self.best.calls.iter().map(|call| Call { object: 0, ..call.clone() }).collect())?;
        let mut stretch = self.best.calls.len().next_power_of_two() / 2;
        while stretch > 0 {
            let (mut end, mut misses) = (self.best.calls.len(), 0);
            while end > 1 && misses < STRETCHES {
                // The first call makes the object, so nothing is left without it.
                let start = end.saturating_sub(stretch).max(usize::from(stretch > 1));
                misses += usize::from(!self.without(|index| (start..end).contains(&index))?);
                end = start.min(self.best.calls.len());
            }
            stretch /= 2;
        }
        let length = Some(self.best.calls.len()).filter(|length| *length <= SHORT).unwrap_or(0);
        for (first, second) in (1..length).flat_map(|first| (first + 1..length).map(move |second| (first, second))) {
            if self.without(|index| index == first || index == second)? {
                return Some(());
            }
        }
        self.lessen_arguments()
    }

    fn without(&mut self, is_dropped: impl Fn(usize) -> bool) -> Option<bool> {
        let kept = self.best.calls.iter().enumerate().filter(|(index, _)| !is_dropped(*index));
        self.attempt(kept.map(|(_, call)| call.clone()).collect())
    }

    /// Whether `calls` still fail, once those that are no longer allowed have gone too.
    fn attempt(&mut self, calls: Vec<Call>) -> Option<bool> {
        let Some(candidate) = self.rules.allowed(calls).filter(|it| *it != self.best) else { return Some(false) };
        match (self.test)(&candidate) {
            Reply::Fails => self.best = candidate,
            Reply::Other => return Some(false),
            Reply::Stop => return None,
        }
        Some(true)
    }

    /// All the arguments are shrunk as one value, which keeps equal ones equal.
    fn lessen_arguments(&mut self) -> Option<()> {
        let (calls, methods, mut is_spent) = (self.best.calls.clone(), &self.rules.structure.methods, false);
        let types = calls.iter().flat_map(|call| &methods[call.method].parameters).map(|it| it.ty.clone());
        let ty = Type::Tuple(vec![Type::Tuple(types.collect())]);
        let all = Value::List(vec![Value::List(calls.iter().flat_map(|call| call.arguments.clone()).collect())]);
        super::shrink(all, &ty, &mut |smaller| {
            let Ok(smaller) = ty.fit(smaller.clone()) else { return Reply::Other };
            let mut values = smaller.items()[0].items().iter().cloned();
            let refill =
                |call: &Call| Call { arguments: values.by_ref().take(call.arguments.len()).collect(), ..*call };
            let candidate = self.rules.allowed(calls.iter().map(refill).collect());
            match candidate.filter(|it| it.calls.len() == calls.len()).map_or(Some(false), |it| self.attempt(it.calls))
            {
                Some(true) => Reply::Fails,
                Some(false) => Reply::Other,
                None => {
                    is_spent = true;
                    Reply::Stop
                }
            }
        });
        (!is_spent).then_some(())
    }
}
