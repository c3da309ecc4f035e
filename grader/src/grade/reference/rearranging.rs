//! The inputs of a family, arranged otherwise, for `course check`.

use std::collections::HashSet;
use std::sync::Arc;

use super::Reference;
use crate::course::spec::Family;
use crate::error::Result;
use crate::grade::input::Input;
use crate::judge::rearrange::Rearrangement;

/// Inputs of about this size show whether a rearrangement changes anything.
const TELLING_SIZE: u64 = 64;

impl<'a> Reference<'a> {
    /// Those that are valid, and give other inputs than the families and each other do. A family with
    /// a bound of its own is left out, as that bound holds for its own arrangement only.
    pub fn new_rearrangements(&mut self) -> Result<Vec<(&'a Family, Rearrangement)>> {
        let (exercise, mut inputs) = (self.exercise, Vec::new());
        // The calls of a workload mean something in their own order only.
        for family in exercise.families.iter().filter(|_| exercise.rules.is_none()) {
            let sizes = &family.sizes.all;
            let size = sizes[sizes.partition_point(|&size| size < TELLING_SIZE).min(sizes.len() - 1)];
            inputs.push((family, self.family_case(family, size)?.input));
        }
        let mut seen: HashSet<_> = inputs.iter().map(|(_, input)| input.digest).collect();
        let mut new = Vec::new();
        for (family, input) in inputs.iter().filter(|(family, _)| family.bound == exercise.bound) {
            for rearrangement in Rearrangement::all(&exercise.signature) {
                let changed = self.rearranged(input.clone(), Some(rearrangement))?;
                if changed.is_some_and(|changed| seen.insert(changed.digest)) {
                    new.push((*family, rearrangement));
                }
            }
        }
        Ok(new)
    }

    /// `None` if the rearrangement breaks a precondition.
    pub fn rearranged(
        &mut self,
        input: Arc<Input>,
        rearrangement: Option<Rearrangement>,
    ) -> Result<Option<Arc<Input>>> {
        let Some(rearrangement) = rearrangement else { return Ok(Some(input)) };
        let arguments = rearrangement.apply(input.arguments(self.exercise)?, &self.exercise.signature);
        Ok(self.admit(&arguments, &mut 0)?.map(Arc::new))
    }
}
