//! Reading the families of a function.

mod default_sizes;

use toml::Spanned;

use super::family::Family;
use super::file::{ComplexityFile, FamilyFile};
use super::formula::Formula;
use super::grow::Grow;
use super::inputs::Reader;
use super::memory::MemoryRules;
use super::recipe::RandomGroup;
use super::variables::Variable;
use crate::error::Result;

/// What the families of one spec share.
#[derive(Clone, Copy)]
pub struct Families<'a> {
    pub reader: Reader<'a>,
    pub complexity: &'a ComplexityFile,
    pub memory: &'a MemoryRules<'a>,
    pub variables: &'a [Variable],
    pub size: &'a Formula,
}

impl Families<'_> {
    pub fn read(self, written: &[Spanned<FamilyFile>], first_group: &RandomGroup) -> Result<Vec<Family>> {
        let source = self.reader.source;
        let mut families: Vec<Family> = Vec::new();
        for (index, entry) in written.iter().enumerate() {
            let name = &entry.get_ref().name;
            if written[..index].iter().any(|other| other.get_ref().name == *name) {
                return Err(source.at(entry).error(format!("two families are named {name:?}")));
            }
            families.extend(self.expand(entry)?);
        }
        if let Some(first) = written.first().filter(|_| written.iter().all(|family| family.get_ref().hidden)) {
            return Err(source.at(first).error("every family is hidden, so students could not check their complexity"));
        }
        if families.is_empty() {
            families.push(self.on_random_inputs(first_group)?);
        }
        Ok(families)
    }

    fn on_random_inputs(self, group: &RandomGroup) -> Result<Family> {
        let (source, complexity, grow) = (self.reader.source, self.complexity, Grow::default());
        if let Some(variable) = self.variables.first() {
            let next = "add a [[family]] whose `input` uses them";
            return Err(variable.size.place.error_then("nothing makes the variables grow", next));
        }
        let bound = grow.bound(source, &complexity.bound)?;
        let cutoff = complexity.cutoff.into();
        let sizes = self.sizes(&bound, cutoff, &group.recipe, &grow, complexity.sizes.as_ref())?;
        let family = Family::new("on random inputs".to_owned(), group.recipe.clone(), bound, sizes);
        let family = Family { cutoff, ..family };
        self.memory.apply(source, family, [None; 2])
    }

    /// One for each way in which its variables grow.
    fn expand(self, entry: &Spanned<FamilyFile>) -> Result<Vec<Family>> {
        let (Self { reader, complexity, .. }, source) = (self, self.reader.source);
        let (place, file) = (source.at(entry), entry.get_ref());
        let reads = reader.names_read(file.input.iter().chain(&file.shared));
        let ways = Grow::of_family(source, &place, self.variables, file.grow.as_ref(), &reads)?;
        let mut families = Vec::new();
        for (index, grow) in ways.into_iter().enumerate() {
            let bound = grow.bound(source, file.bound.as_ref().unwrap_or(&complexity.bound))?;
            // Sizes chosen for one bound do not suit another.
            let general = complexity.sizes.as_ref().filter(|_| file.bound.is_none() && file.grow.is_none());
            let sizes = file.sizes.as_ref().or(general).filter(|_| index == 0);
            let recipe = reader.along(&grow, &place, file)?.hidden_if(file.hidden);
            let cutoff = file.cutoff.unwrap_or(complexity.cutoff).into();
            let sizes = self.sizes(&bound, cutoff, &recipe, &grow, sizes)?;
            if sizes.enough < 2 * cutoff {
                let cause = format!("the sizes must reach twice this family's cutoff, which is {}", 2 * cutoff);
                return Err(place.error(cause));
            }
            let family = Family::new(grow.name(&file.name), recipe, bound, sizes);
            let family = Family { cutoff, has_own_bound: file.bound.is_some(), grow, ..family };
            families.push(self.memory.apply(source, family, [file.memory.as_ref(), file.retained.as_ref()])?);
        }
        Ok(families)
    }
}
