//! Holding the reference to what its spec says of it, for `course check`.

use super::Grader;
use super::reference::Reference;
use crate::build::Target;
use crate::course::Exercise;
use crate::course::spec::Condition;
use crate::error::Result;
use crate::judge::compare::{self, Equality};
use crate::judge::display;
use crate::run::wire;

impl Grader<'_> {
    /// The checker must compile, each `expect` must hold, and some case must ask for the panic.
    pub fn verify_answers(&self, exercise: &Exercise) -> Result<()> {
        let (mut reference, ty, mut has_panic) =
            (Reference::new(&self.context, exercise)?, exercise.answer_type(), false);
        exercise.checkers().try_for_each(|checker| reference.library(Target::helper(checker)).map(drop))?;
        let mut panicking = Vec::new();
        for (index, case) in reference.cases()?.iter().enumerate() {
            let expected = reference.expected(&case.input)?;
            has_panic |= expected.is_panic();
            if exercise.rules.is_some() && expected.is_panic() {
                panicking.extend(case.input.sequence(exercise)?.calls.last().map(|call| call.method));
            }
            let Some((edge, mut stated)) =
                exercise.edge_cases.get(index).and_then(|edge| Some((edge, edge.expect.clone()?)))
            else {
                continue;
            };
            if expected.is_panic() {
                return Err(edge.recipe.place.error_then("this case meets `panics`", "take its `expect` away"));
            }
            compare::normalise(&mut stated, &ty, exercise.compare);
            let Some(mut given) = expected.answer.as_ref().and_then(|answer| wire::decode(answer, &ty)) else {
                continue;
            };
            given.for_each_element(&ty, &mut |element| element.forget_place());
            if !Equality::of(exercise).accepts(&given, &stated, &ty) {
                let [stated, given] = [stated, given].map(|value| display::answer(&value, &ty));
                let cause = format!("`expect` is {stated}, but the reference gives {given}");
                return Err(edge.recipe.place.error_then(cause, "mend one of them"));
            }
        }
        // A handout may have lost such cases as hidden ones.
        let methods = exercise.rules.iter().flat_map(|rules| rules.methods.iter().enumerate());
        let unmet = methods
            .filter(|(index, _)| !panicking.contains(index))
            .find_map(|(_, it)| Some(&it.panics.as_ref()?.place));
        match exercise
            .panics
            .as_ref()
            .filter(|_| !has_panic)
            .map(Condition::place)
            .or(unmet)
            .filter(|_| !self.course.is_handout())
        {
            Some(place) => Err(place.error_then("no case meets `panics`", "add one to `cases`")),
            None => Ok(()),
        }
    }
}
