//! Input families, and the sizes at which each is measured.

use toml::Spanned;

use super::file::{ComplexityFile, FamilyFile, SizesFile};
use super::inputs::{Maker, RandomGroup, Reader, Recipe};
use super::parse_bound;
use crate::course::bound::{Bound, Class, Pace};
use crate::course::value::Type;
use crate::error::Result;

const FEWEST_RUNGS: usize = 4;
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
    pub ladder: Ladder,
}

impl Family {
    pub fn most_rounds(&self) -> usize {
        if matches!(self.recipe.maker, Maker::Generator(_)) { MOST_GENERATED_ROUNDS } else { MOST_ROUNDS }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Ladder {
    /// Every size that may be measured, rising.
    pub rungs: Vec<u64>,
    /// From this size on, growth that is within the bound is a pass.
    pub enough: u64,
    /// No pass comes before this size, which is twice the exercise's cutoff.
    pub past_cutoff: u64,
}

impl Ladder {
    /// The defaults cost a right solution a few million steps.
    pub fn new(class: Class, cutoff: u64, sizes: SizesFile) -> Result<Self, String> {
        type Step = fn(u64) -> Option<u64>;
        let (step, from, to, room): (Step, u64, u64, u64) = match class.pace() {
            Pace::Logarithmic => (|n| n.checked_mul(4), 4, 1 << 16, 0),
            Pace::Exponential if class.factorials > 0.0 => (|n| Some(n + 1), 2, 7, 1),
            Pace::Exponential => (|n| Some(n + 2), 2, (16.0 / class.base.log2().max(0.25)).max(8.0) as u64, 2),
            Pace::Polynomial => {
                let (to, room) = match class.power {
                    ..=1.25 => (1 << 14, 2),
                    ..=1.75 => (1 << 12, 3),
                    ..=2.25 => (1 << 9, 2),
                    ..=3.25 => (1 << 6, 1),
                    _ => (1 << 5, 1),
                };
                (|n| n.checked_mul(2), 2, to.max(2 * cutoff.next_power_of_two()), room)
            }
        };
        let (from, enough) = (sizes.from.unwrap_or(from), sizes.to.unwrap_or(to.min(sizes.max.unwrap_or(to))));
        let max = sizes.max.unwrap_or((0..room).fold(enough, |n, _| step(n).unwrap_or(n)));
        if from < 2 || max < enough || (class.pace() == Pace::Exponential && max > 200) {
            return Err("sizes must rise from at least 2, as `from` <= `to` <= `max`, and stay within reach".to_owned());
        }
        let rungs: Vec<u64> = std::iter::successors(Some(from), |&n| step(n)).take_while(|&n| n <= max).collect();
        let needed = rungs.iter().copied().filter(|&n| n <= enough);
        match (needed.clone().count(), needed.max()) {
            (FEWEST_RUNGS.., Some(enough)) if enough >= 2 * cutoff => {
                Ok(Self { rungs, enough, past_cutoff: 2 * cutoff })
            }
            (FEWEST_RUNGS.., _) => Err(format!("the sizes must reach twice the cutoff, which is {}", 2 * cutoff)),
            _ => Err(format!("growth needs at least {FEWEST_RUNGS} sizes from `from` to `to`")),
        }
    }
}

pub fn read(
    reader: Reader<'_>,
    written: &[Spanned<FamilyFile>],
    complexity: &ComplexityFile,
    first_group: &RandomGroup,
) -> Result<Vec<Family>> {
    let source = reader.source;
    let bound = parse_bound(source, &complexity.bound)?;
    let mut families: Vec<Family> = Vec::new();
    for entry in written {
        let (place, file) = (source.at(entry), entry.get_ref());
        if families.iter().any(|family| family.name == file.name) {
            return Err(place.error(format!("two families are named {:?}", file.name)));
        }
        let own_bound = file.bound.as_ref().map(|text| parse_bound(source, text)).transpose()?;
        // Sizes chosen for one bound do not suit another.
        let sizes = file.sizes.as_ref().or(complexity.sizes.as_ref().filter(|_| own_bound.is_none()));
        let bound = own_bound.unwrap_or(bound);
        let (ladder, cutoff) =
            (ladder(reader, bound, complexity, sizes)?, file.cutoff.unwrap_or(complexity.cutoff).into());
        if ladder.enough < 2 * cutoff {
            return Err(
                place.error(format!("the sizes must reach twice this family's cutoff, which is {}", 2 * cutoff))
            );
        }
        families.push(Family {
            name: file.name.clone(),
            cutoff,
            recipe: reader
                .recipe(&place, file.input.as_ref(), file.shared.as_ref(), file.generator.as_ref())?
                .hidden_if(file.hidden),
            ladder,
            bound,
        });
    }
    if let Some(first) = written.first().filter(|_| written.iter().all(|family| family.get_ref().hidden)) {
        return Err(source.at(first).error("every family is hidden, so students could not check their complexity"));
    }
    if families.is_empty() {
        families.push(Family {
            name: "on random inputs".to_owned(),
            cutoff: complexity.cutoff.into(),
            recipe: first_group.recipe.clone(),
            ladder: ladder(reader, bound, complexity, complexity.sizes.as_ref())?,
            bound,
        });
    }
    Ok(families)
}

fn ladder(
    reader: Reader<'_>,
    bound: Bound,
    complexity: &ComplexityFile,
    sizes: Option<&Spanned<SizesFile>>,
) -> Result<Ladder> {
    let mut chosen = sizes.map(|sizes| *sizes.get_ref()).unwrap_or_default();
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
    Ladder::new(bound.class, complexity.cutoff.into(), chosen)
        .map_err(|cause| reader.source.place(sizes.map_or(complexity.bound.span(), Spanned::span)).error(cause))
}
