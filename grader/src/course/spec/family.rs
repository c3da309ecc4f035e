//! Input families, on which growth is measured.

use toml::Spanned;

use super::file::{ComplexityFile, FamilyFile, SizesFile};
use super::inputs::{Maker, RandomGroup, Reader, Recipe, evaluate};
use super::memory::Asked;
use super::path::Path;
use super::{Formula, Sizes, Variable};
use crate::course::Meter;
use crate::course::bound::{Bound, Class, Pace};
use crate::course::expr::{Rng, Scope};
use crate::course::value::Type;
use crate::error::Result;
use crate::sys::digest::Digest;

/// How often the sizes may be measured. Noise shrinks with the square root of this, so more gains little.
pub const MOST_ROUNDS: usize = 128;
/// A handout must hold what a generator makes in every round.
const MOST_GENERATED_ROUNDS: usize = 8;

#[derive(Clone)]
pub struct Family {
    pub name: String,
    pub recipe: Recipe,
    pub bound: Bound,
    /// Up to this size, growth over the bound is no fault.
    pub cutoff: u64,
    pub sizes: Sizes,
    /// The spec gives it a bound in place of the exercise's.
    pub has_own_bound: bool,
    /// How the variables grow with its n.
    pub path: Path,
    /// The same inputs, under each bound on memory.
    pub spaces: Vec<Family>,
    /// Of one of those: the meter that its bound is on.
    pub held: Option<Meter>,
    /// The class of the bound on time, which the sizes suit.
    pub work: Class,
}

impl Family {
    pub fn most_rounds(&self) -> usize {
        if matches!(self.recipe.maker, Maker::Generator(_)) { MOST_GENERATED_ROUNDS } else { MOST_ROUNDS }
    }
}

/// What the families of one spec share.
#[derive(Clone, Copy)]
pub struct Families<'a> {
    pub reader: Reader<'a>,
    pub complexity: &'a ComplexityFile,
    pub memory: &'a Asked<'a>,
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
        let (source, complexity, path) = (self.reader.source, self.complexity, Path::default());
        if let Some(variable) = self.variables.first() {
            let next = "add a [[family]] whose `input` uses them";
            return Err(variable.size.place.error_then("nothing makes the variables grow", next));
        }
        let bound = path.bound(source, &complexity.bound)?;
        let family = Family {
            name: "on random inputs".to_owned(),
            cutoff: complexity.cutoff.into(),
            sizes: self.sizes(&bound, &group.recipe, &path, complexity.sizes.as_ref())?,
            recipe: group.recipe.clone(),
            has_own_bound: false,
            spaces: Vec::new(),
            held: None,
            work: bound.class,
            bound,
            path,
        };
        self.memory.apply(source, family, [None; 2])
    }

    /// One for each way in which its variables grow.
    fn expand(self, entry: &Spanned<FamilyFile>) -> Result<Vec<Family>> {
        let (Self { reader, complexity, .. }, source) = (self, self.reader.source);
        let (place, file) = (source.at(entry), entry.get_ref());
        let reads = reader.names_read(file.input.iter().chain(&file.shared));
        let paths = Path::of_family(source, &place, self.variables, file.grow.as_ref(), &reads)?;
        let mut families = Vec::new();
        for (index, path) in paths.into_iter().enumerate() {
            let bound = path.bound(source, file.bound.as_ref().unwrap_or(&complexity.bound))?;
            // Sizes chosen for one bound do not suit another.
            let general = complexity.sizes.as_ref().filter(|_| file.bound.is_none() && file.grow.is_none());
            let sizes = file.sizes.as_ref().or(general).filter(|_| index == 0);
            let recipe = reader.along(&path, &place, file)?.hidden_if(file.hidden);
            let sizes = self.sizes(&bound, &recipe, &path, sizes)?;
            let cutoff = file.cutoff.unwrap_or(complexity.cutoff).into();
            if sizes.enough < 2 * cutoff {
                let cause = format!("the sizes must reach twice this family's cutoff, which is {}", 2 * cutoff);
                return Err(place.error(cause));
            }
            let (name, has_own_bound) = (path.name(&file.name), file.bound.is_some());
            let family = Family {
                work: bound.class,
                name,
                cutoff,
                recipe,
                sizes,
                bound,
                has_own_bound,
                path,
                spaces: Vec::new(),
                held: None,
            };
            families.push(self.memory.apply(source, family, [file.memory.as_ref(), file.retained.as_ref()])?);
        }
        Ok(families)
    }

    fn sizes(self, bound: &Bound, recipe: &Recipe, path: &Path, sizes: Option<&Spanned<SizesFile>>) -> Result<Sizes> {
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
        let largest = |n| path.sizes_at(n).ok().and_then(|sizes| sizes.0.iter().map(|(_, size)| *size).max());
        let cheaper = match (is_default, bound.class.pace()) {
            (true, _) if !path.is_empty() && chosen.to.is_none() => {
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
            let names = signature.parameters.iter().map(|parameter| parameter.name.as_str());
            self.size.eval(names.zip(arguments.items()), Scope::real).ok()
        };
        // Twice, as a size such as n - 5 rises steeply at first.
        let small = size(8).filter(|size| *size > 0.0)?;
        let middle = size(16).filter(|size| *size >= 3.0 * small)?;
        size(32).filter(|size| *size >= 3.0 * middle).map(|large| (large / middle).log2().round() as u32)
    }
}
