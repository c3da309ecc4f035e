//! The adapter's functions that make and open the course's structs and enums.
//!
//! They spell out the template's definition, so they compile only if the student's is the same. The
//! harness goes through them alone, and never through a derive or an `impl` that a student could edit.

use super::supplied;
use crate::course::signature::{CourseType, RANDOM_MODULE, RESEED, Signature};
use crate::course::value::{Defined, Type, Variant};

/// What a solution must keep as the template has it.
pub fn kept_items(signature: &Signature) -> Vec<CourseType> {
    let reseed = CourseType { name: "reseed".to_owned(), module: RANDOM_MODULE.to_owned(), source: RESEED.to_owned() };
    signature.course_types().into_iter().chain(signature.seeds_random.then_some(reseed)).collect()
}

/// A line for each of [`kept_items`], each after a line feed.
pub fn lines(signature: &Signature) -> String {
    let (definitions, generous) = (signature.definitions(), signature.most_generous());
    let line = |CourseType { name, module, .. }| {
        let instances = definitions.iter().filter(|defined| defined.name == name);
        let functions: String =
            instances.flat_map(|defined| defined.variants().iter().map(|v| functions(&generous, defined, v))).collect();
        format!("\npub use crate::{module}::{name};{functions}{}", supplied::objects(signature, &name))
    };
    kept_items(signature).into_iter().map(line).collect()
}

/// What follows `make_` and `open_` in the names of a variant's functions.
pub fn suffix(defined: &Defined, variant: &Variant) -> String {
    let spelled = Type::Defined(defined.clone()).rust("T");
    let word = |c: char| if c.is_ascii_alphanumeric() { c.to_string() } else { format!("_{:x}", u32::from(c)) };
    format!("{}_{}", variant.tag.index, spelled.chars().map(word).collect::<String>())
}

/// `f0, f1, `, for the fields of a variant.
pub fn bindings(variant: &Variant) -> String {
    (0..variant.fields.len()).map(|index| format!("f{index}, ")).collect()
}

/// The variant with `bindings` for its fields: both a pattern and an expression.
pub fn pattern(variant: &Variant) -> String {
    variant.tag.rust((0..).map(|index| format!("f{index}")))
}

fn functions(signature: &Signature, defined: &Defined, variant: &Variant) -> String {
    let (ty, element) = (Type::Defined(defined.clone()), signature.element_name());
    let generic = signature.generic.as_ref().filter(|_| ty.holds(|ty| matches!(ty, Type::Element(_))));
    let generic = generic.map(|generic| format!("<{generic}>")).unwrap_or_default();
    let types = variant.fields.iter().map(|field| field.rust(element));
    let parameters: String = types.clone().enumerate().map(|(index, ty)| format!("f{index}: {ty}, ")).collect();
    let references: String = types.map(|ty| format!("&{ty}, ")).collect();
    // No `_ =>`: a variant that the student has added must be an error.
    let others = defined.variants().iter().filter(|other| other.tag.index != variant.tag.index);
    let others: String = others.map(|other| format!("{} {{ .. }} => None, ", other.tag.path())).collect();
    let (suffix, pattern, bindings, ty) =
        (suffix(defined, variant), pattern(variant), bindings(variant), ty.rust(element));
    format!(
        " pub fn make_{suffix}{generic}({parameters}) -> {ty} {{ {pattern} }} \
         pub fn open_{suffix}{generic}(value: &{ty}) -> Option<({references})> {{ \
         match value {{ {pattern} => Some(({bindings})), {others}}} }}"
    )
}
