//! The signature, with what the spec's other keys add to it.

use super::Compare;
use super::file::SpecFile;
use super::source::Source;
use crate::course::Meter;
use crate::course::signature::{Leeway, Signature, Template};
use crate::course::value::{Home, Type};
use crate::error::Result;

pub fn read(source: Source<'_>, file: &SpecFile, template: &Template<'_>) -> Result<Signature> {
    let place = source.at(&file.signature);
    let secrets: Vec<_> = file.secrets.iter().map(|(name, ty)| (name.as_str(), ty.get_ref().as_str())).collect();
    let mut signature = match file.structure {
        Some(_) => of_structure(source, file, template)?,
        None => {
            Signature::parse_in(file.signature.get_ref(), &secrets, template).map_err(|cause| place.error(cause))?
        }
    };
    super::supplied::read(source, file, &mut signature)?;
    signature.seeds_random = template.has_random_source();
    if file.exact_signature {
        signature.leeway = Leeway::Exact;
    } else if file.complexity.budgets.contains_key(&Meter::Clones) {
        signature.leeway = Leeway::NoCopy;
    }
    if let Some(tolerance) = &file.tolerance {
        if !signature.answer().holds(Type::is_float) {
            return Err(source.at(tolerance).error("`tolerance` is for floats, and the answer has none"));
        } else if !(0.0..1.0).contains(tolerance.get_ref()) {
            return Err(source.at(tolerance).error("`tolerance` is at least 0 and below 1, such as 1e-6"));
        }
    }
    let hides_places = |ty: &Type| {
        let is_own = matches!(ty, Type::Defined(defined) if defined.home != Home::Std);
        (is_own || ty.is_unordered()) && ty.holds(|ty| matches!(ty, Type::Element(_)))
    };
    if let Some(compare) = file.compare.as_ref().filter(|compare| *compare.get_ref() == Compare::Stable)
        && (signature.input().holds(hides_places) || signature.answer().holds(hides_places))
    {
        return Err(source.at(compare).error("`stable` cannot follow elements into a set, a map, a struct or an enum"));
    }
    Ok(signature)
}

fn of_structure(source: Source<'_>, file: &SpecFile, template: &Template<'_>) -> Result<Signature> {
    let methods = file.method.iter().map(|it| (it.get_ref().signature.get_ref().as_str(), it.get_ref().any_order));
    Signature::of_structure(file.signature.get_ref(), &Vec::from_iter(methods), template).map_err(|(index, cause)| {
        source.at(index.map_or(&file.signature, |index| &file.method[index].get_ref().signature)).error(cause)
    })
}
