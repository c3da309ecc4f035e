//! Fitting a family's sizes to its parameters and its recipe, where the spec leaves them open.

use toml::Spanned;

use super::Families;
use crate::course::bound::{Bound, Pace};
use crate::course::expr::{Rng, Scope};
use crate::course::spec::file::SizesFile;
use crate::course::spec::grow::Grow;
use crate::course::spec::recipe::{Maker, Recipe, evaluate};
use crate::course::spec::sizes::{LARGEST_IN_31_BITS, Sizes};
use crate::course::value::{Type, Value};
use crate::error::Result;
use crate::sys::digest::Digest;

/// How often a recipe is tried, as one such as `choose(0, n)` shows its n only by chance.
const DRAWS: u8 = 32;

impl Families<'_> {
    /// Those that the spec gives, with defaults for the rest. `cutoff` is the family's.
    pub(super) fn sizes(
        self,
        bound: &Bound,
        cutoff: u64,
        recipe: &Recipe,
        grow: &Grow,
        sizes: Option<&Spanned<SizesFile>>,
    ) -> Result<Sizes> {
        let Self { reader, complexity, .. } = self;
        let mut chosen = sizes.map(|sizes| *sizes.get_ref()).unwrap_or_default();
        let is_default = chosen.to.or(chosen.max).is_none();
        let place = reader.source.place(sizes.map_or(complexity.bound.span(), Spanned::span));
        let new = |sizes| Sizes::new(bound.class, complexity.cutoff.into(), sizes).map_err(|cause| place.error(cause));
        if is_default && bound.class.pace() == Pace::Logarithmic {
            chosen.to = self.largest_number();
        }
        let usual = new(chosen)?;
        let largest = |n| grow.sizes_at(n).ok().and_then(|sizes| sizes.0.iter().map(|(_, size)| *size).max());
        let smaller = match (is_default, bound.class.pace()) {
            (true, _) if !grow.is_empty() && chosen.to.is_none() => {
                Some(usual.affordable(|n| largest(n).unwrap_or(u64::MAX)))
            }
            (true, Pace::Logarithmic) if self.outgrows_32_bit_usize(recipe, &usual) => {
                usual.within_31_bits(cutoff.max(complexity.cutoff.into()))
            }
            (true, Pace::Polynomial) => self.power_of_size(recipe).map(|power| usual.rooted(power)),
            _ => None,
        };
        smaller.map_or(Ok(usual), |sizes| new(SizesFile { from: chosen.from, ..sizes }))
    }

    /// Where every parameter is a wide number, the largest n that suits them all. Numbers cost nothing to make
    /// large, and a longer span evens out the luck of each input.
    fn largest_number(self) -> Option<u64> {
        let bits = |ty: &Type| match ty {
            Type::Int(integer) => Some(integer.bits),
            Type::Element(_) | Type::Bool => Some(64),
            _ => None,
        };
        let fewest = self.reader.signature.parameters.iter().map(|parameter| bits(&parameter.ty)).min().flatten();
        fewest.filter(|bits| *bits >= 32).map(|bits| 1 << (bits.min(64) - 2))
    }

    /// Whether these sizes carry a `usize` or an `isize` past what the wasm engine's holds. A generator takes n as one.
    fn outgrows_32_bit_usize(self, recipe: &Recipe, sizes: &Sizes) -> bool {
        if sizes.enough <= LARGEST_IN_31_BITS {
            return false;
        }
        let Maker::Expressions(steps) = &recipe.maker else { return true };
        let signature = self.reader.signature;
        (0..DRAWS).any(|draw| {
            let made = |n| evaluate(steps, signature, n, Rng::new(Digest::of([draw]))).ok();
            let Some((small, large)) = made(sizes.all[0]).zip(made(sizes.enough)) else { return false };
            signature.parameters.iter().zip(small.items().iter().zip(large.items())).any(
                |(parameter, (small, large))| {
                    matches!(parameter.ty, Type::Int(integer) if integer.is_pointer_sized())
                        && small != large
                        && matches!(large, Value::Int(number) if i32::try_from(*number).is_err())
                },
            )
        })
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
