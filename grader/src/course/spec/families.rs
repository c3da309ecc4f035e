//! Reading the families of a function.

use toml::Spanned;

use super::family::Family;
use super::file::{ComplexityFile, FamilyFile, SizesFile};
use super::formula::Formula;
use super::grow::Grow;
use super::inputs::Reader;
use super::memory::MemoryRules;
use super::recipe::{Maker, RandomGroup, Recipe, evaluate};
use super::sizes::Sizes;
use super::variables::Variable;
use crate::course::bound::{Bound, Pace};
use crate::course::expr::{Rng, Scope};
use crate::course::value::Type;
use crate::error::Result;
use crate::sys::digest::Digest;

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
        let sizes = self.sizes(&bound, &group.recipe, &grow, complexity.sizes.as_ref())?;
        let family = Family::new("on random inputs".to_owned(), group.recipe.clone(), bound, sizes);
        let family = Family { cutoff: complexity.cutoff.into(), ..family };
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
            let sizes = self.sizes(&bound, &recipe, &grow, sizes)?;
            let cutoff = file.cutoff.unwrap_or(complexity.cutoff).into();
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

    fn sizes(self, bound: &Bound, recipe: &Recipe, grow: &Grow, sizes: Option<&Spanned<SizesFile>>) -> Result<Sizes> {
        let Self { reader, complexity, .. } = self;
        let mut chosen = sizes.map(|sizes| *sizes.get_ref()).unwrap_or_default();
        let is_default = chosen.to.or(chosen.max).is_none();
        if bound.class.pace() == Pace::Logarithmic && chosen.max.is_none() {
            // Numbers cost nothing to make large, and a longer span evens out the luck of each input.
            let bits = |ty: &Type| match ty {
                Type::Int(integer) => Some(integer.bits),
                Type::Element(_) | Type::Bool => Some(64),
                _ => None,
            };
            let fewest = reader.signature.parameters.iter().map(|parameter| bits(&parameter.ty)).min().flatten();
            chosen.to = chosen.to.or(fewest.filter(|bits| *bits >= 32).map(|bits| 1 << (bits.min(64) - 2)));
        }
        let place = reader.source.place(sizes.map_or(complexity.bound.span(), Spanned::span));
        let new = |sizes| Sizes::new(bound.class, complexity.cutoff.into(), sizes).map_err(|cause| place.error(cause));
        let usual = new(chosen)?;
        let largest = |n| grow.sizes_at(n).ok().and_then(|sizes| sizes.0.iter().map(|(_, size)| *size).max());
        let cheaper = match (is_default, bound.class.pace()) {
            (true, _) if !grow.is_empty() && chosen.to.is_none() => {
                Some(usual.affordable(|n| largest(n).unwrap_or(u64::MAX)))
            }
            (true, Pace::Polynomial) => self.power_of_size(recipe).map(|power| usual.rooted(power)),
            _ => None,
        };
        cheaper.map_or(Ok(usual), |sizes| new(SizesFile { from: chosen.from, ..sizes }))
    }

    /// The power of n that a recipe's inputs have as their size, if that is 2 or more.
    fn power_of_size(self, recipe: &Recipe) -> Option<u32> {
        let (Maker::Expressions(steps), signature) = (&recipe.maker, self.reader.signature) else { return None };
        let size = |n: u64| {
            let arguments = evaluate(steps, signature, n, Rng::new(Digest::of(""))).ok()?;
            self.size.eval(signature.named(&arguments), Scope::real).ok()
        };
        // Twice, as a size such as n - 5 rises steeply at first.
        let small = size(8).filter(|size| *size > 0.0)?;
        let middle = size(16).filter(|size| *size >= 3.0 * small)?;
        size(32).filter(|size| *size >= 3.0 * middle).map(|large| (large / middle).log2().round() as u32)
    }
}
