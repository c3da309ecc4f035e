//! An exercise, read from its TOML spec and checked.

mod condition;
mod consistency;
mod family;
mod file;
mod formula;
mod groups;
mod inputs;
mod interface;
mod memory;
mod parts;
mod path;
mod sizes;
mod source;
pub mod structure;
mod supplied;
#[cfg(test)]
mod tests;
mod tests_only;
mod variables;

use std::path::{Path, PathBuf};

pub use condition::Condition;
pub use family::{Family, MOST_ROUNDS};
pub use file::{Compare, Limits};
pub use formula::{Formula, Helper};
pub use inputs::{EdgeCase, Maker, RandomGroup, Recipe, evaluate};
pub use parts::{Part, PartKind};
pub use sizes::Sizes;
pub use source::Place;
use source::Source;
pub use variables::{Variable, VariableSizes};

use super::bound::Bound;
use super::expr::{Expr, Scope};
use super::signature::{Signature, Template};
use super::value::{Element, Type, Value};
use super::{ExerciseId, Meter, Points};
use crate::error::{Error, Result};
use crate::sys::files::Tree;

/// The version of the spec format.
pub const VERSION: u32 = 1;

pub struct Exercise {
    pub id: ExerciseId,
    pub title: String,
    /// False for an exercise of tests alone. Its `signature`, `size` and `bound` then mean nothing.
    pub has_function: bool,
    /// Students write src/lib.rs, and no module of its name.
    pub is_at_root: bool,
    pub signature: Signature,
    /// Set for a data structure. Its `size` and `bound` then mean nothing: each method has its own.
    pub rules: Option<std::sync::Arc<structure::Rules>>,
    pub points: Points,
    pub partial_credit: Points,
    pub tags: Vec<String>,
    pub order: Option<u32>,
    pub statement: String,
    pub hints: Vec<String>,
    pub size: Formula,
    /// What follows "n is". `None` if neither the spec nor its formula says it plainly.
    pub size_in_words: Option<String>,
    /// Empty where the bounds are in n.
    pub variables: Vec<Variable>,
    pub requires: Vec<Condition>,
    pub panics: Option<Condition>,
    pub tolerance: Option<f64>,
    pub compare: Compare,
    pub checker: Option<Helper>,
    pub forbid: Vec<String>,
    pub edge_cases: Vec<EdgeCase>,
    pub random: Vec<RandomGroup>,
    pub bound: Bound,
    /// The bounds on memory.
    pub spaces: Vec<(Meter, Bound)>,
    pub cutoff: u64,
    pub budgets: Vec<(Meter, Formula)>,
    pub subproblems: String,
    pub optimise: bool,
    pub families: Vec<Family>,
    pub limits: Limits,
    /// Empty if it is passed or failed as a whole.
    pub parts: Vec<Part>,
    /// What a handout keeps of hidden parts. Their points are not in `points`.
    pub withheld: Vec<(String, Points, Place)>,
    members: Vec<groups::Membership>,
    path: PathBuf,
    /// The spec itself.
    pub text: String,
}

/// What an exercise is tried on.
struct Inputs {
    edge_cases: Vec<EdgeCase>,
    random: Vec<RandomGroup>,
    families: Vec<Family>,
    rules: Option<std::sync::Arc<structure::Rules>>,
}

impl Inputs {
    fn of_function(families: family::Families<'_>, file: &file::SpecFile) -> Result<Self> {
        let reader = families.reader;
        let random: Vec<_> =
            file.random.get_ref().iter().map(|group| reader.random_group(group)).collect::<Result<_>>()?;
        let first_group = (random.iter().find(|group| !group.hidden)).ok_or_else(|| {
            reader.source.at(&file.random).error("a spec needs a [[random]] group that is not hidden")
        })?;
        Ok(Self {
            families: families.read(&file.family, first_group)?,
            edge_cases: file.cases.iter().map(|case| reader.edge_case(case)).collect::<Result<_>>()?,
            random,
            rules: None,
        })
    }
}

/// The JSON Schema of a spec.
pub fn json_schema() -> String {
    format!("{:#}\n", schemars::schema_for!(file::SpecFile).as_value())
}

impl Exercise {
    /// `path` gives the id, and names the file in errors. `template` defines the course's own types.
    pub fn parse(path: &Path, text: String, template: &Tree) -> Result<Self> {
        Self::read(path, text, |source, file, id| interface::read(source, file, &Template::new(template, id.as_str())))
    }

    fn read(
        path: &Path,
        text: String,
        signature: impl FnOnce(Source<'_>, &file::SpecFile, &ExerciseId) -> Result<Signature>,
    ) -> Result<Self> {
        let stem = path.file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
        let id = ExerciseId::try_from(stem).map_err(|cause| Error::in_file(path, cause, "rename the file"))?;
        let source = Source { path, text: &text };
        let mut file = source.read()?;

        let signature = signature(source, &file, &id)?;
        let mut members = groups::read(source, &mut file, &signature)?;
        parts::refuse_partial_credit(source, &file)?;
        consistency::check(source, &file, &id, &signature)?;
        let names = signature.parameter_names();
        let variables = variables::read(source, &file.variables, &signature)?;
        let size = match &file.size {
            Some(size) if !variables.is_empty() => {
                return Err(source.at(size).error_then("the variables give the size here", "remove `size`"));
            }
            Some(size) => Formula::parse(source, size, &names)?,
            None if !variables.is_empty() => variables::sum(&variables, source.at(&file.signature))?,
            None => default_size(&signature, source.at(&file.signature))?,
        };
        let reader = inputs::Reader { source, signature: &signature };
        let complexity = &file.complexity;
        let all_grow = path::Path::all_grow(&variables, &source.at(&complexity.bound))?;
        let bound = all_grow.stated_bound(source, &complexity.bound)?;
        let memory = memory::Asked::read(source, file.memory.as_ref(), signature.structure.is_some())?;
        let families = family::Families { reader, complexity, memory: &memory, variables: &variables, size: &size };
        let Inputs { edge_cases, random, families, rules } =
            match structure::read(reader, &file, &memory, &mut members)? {
                Some(inputs) => inputs,
                None => Inputs::of_function(families, &file)?,
            };
        let size_names = variables::names(&variables);

        let condition = |test| Condition::parse(source, test, &signature);
        let exercise = Self {
            families,
            rules,
            spaces: memory.bounds(source, &all_grow)?,
            edge_cases,
            requires: file.requires.iter().map(condition).collect::<Result<_>>()?,
            panics: file.panics.as_ref().map(condition).transpose()?,
            tolerance: file.tolerance.map(toml::Spanned::into_inner),
            size_in_words: file.size_in_words.or_else(|| size.expr.in_words()),
            checker: file
                .checker
                .map(|path| Helper::new(source, &path, |name| signature.for_checker(name)))
                .transpose()?,
            budgets: (complexity.budgets.iter())
                .map(|(meter, most)| Ok((*meter, Formula::parse(source, most, &size_names)?)))
                .chain(memory.budgets(source, &size_names)?.into_iter().map(Ok))
                .collect::<Result<_>>()?,
            optimise: complexity
                .optimise
                .as_ref()
                .map_or(bound.class.is_heavy() && file.forbid.is_empty(), |flag| *flag.get_ref()),
            subproblems: complexity.subproblems.clone().unwrap_or_else(|| "calls".to_owned()),
            cutoff: complexity.cutoff.into(),
            partial_credit: file.partial_credit.map(toml::Spanned::into_inner).unwrap_or_default(),
            compare: file.compare.map(toml::Spanned::into_inner).unwrap_or_default(),
            forbid: file.forbid.into_iter().map(toml::Spanned::into_inner).collect(),
            limits: file.limits.map(toml::Spanned::into_inner).unwrap_or_default(),
            statement: file.statement.trim().to_owned(),
            title: file.title,
            points: file.points,
            tags: file.tags,
            order: file.order,
            hints: file.hints,
            id,
            size,
            variables,
            random,
            bound,
            signature,
            has_function: true,
            is_at_root: false,
            parts: Vec::new(),
            withheld: Vec::new(),
            members,
            path: path.to_owned(),
            text: text.clone(),
        };
        let exercise = if file.is_tests_only { exercise.without_function() } else { exercise };
        exercise.with_parts(source, &file.part)
    }

    /// The type of an answer as a worker sends it.
    pub fn answer_type(&self) -> Type {
        match self.compare {
            Compare::Stable => self.signature.answer().with_element(&Type::Element(Element::PlacedKey)),
            _ => self.signature.answer(),
        }
    }

    /// The n of an input.
    pub fn size_of(&self, arguments: &Value) -> Result<u64> {
        self.measure(&self.size, arguments)
    }

    fn measure(&self, size: &Formula, arguments: &Value) -> Result<u64> {
        let size = size.eval(self.signature.named(arguments), Scope::integer)?;
        Ok(u64::try_from(size.unsigned_abs()).unwrap_or(u64::MAX))
    }

    pub fn satisfies(&self, test: &Formula, arguments: &Value) -> Result<bool> {
        test.eval(self.signature.named(arguments), Scope::truth)
    }

    /// How its answer's floats are compared, if it has any.
    pub fn rounding(&self) -> Option<String> {
        let answer = self.signature.answer();
        let floats =
            answer.reach().into_iter().filter_map(|ty| if let Type::Float(float) = ty { Some(*float) } else { None });
        let tolerance = floats.map(|float| self.tolerance.unwrap_or(float.tolerance())).min_by(f64::total_cmp)?;
        Some(match tolerance {
            0.0 => "exactly equal".to_owned(),
            _ => format!("within {tolerance:e} of the right value, or within {tolerance:e} times that value"),
        })
    }

    /// The most that `meter` may count at these sizes, if the spec limits it.
    pub fn budget(&self, meter: Meter, sizes: &VariableSizes) -> Result<Option<u64>> {
        let formula = self.budgets.iter().find(|(limited, _)| *limited == meter);
        formula.map(|(_, most)| sizes.eval(most)).transpose()
    }
}

fn default_size(signature: &Signature, place: Place) -> Result<Formula> {
    let Some(first) = signature.parameters.first() else {
        return Formula::new(Expr::parse(inputs::SIZE), inputs::SIZE.to_owned(), place, &[inputs::SIZE]);
    };
    let text = match first.ty.bare() {
        Type::List(_) | Type::Text => format!("len({})", first.name),
        Type::Int(_) => first.name.clone(),
        ty if ty.definitions().any(|defined| defined.kind.is_some()) => format!("nodes({})", first.name),
        _ => {
            return Err(
                place.error_then("the first parameter gives no size", "say what n is, as in `size = \"len(items)\"`")
            );
        }
    };
    Formula::new(Expr::parse(&text), text, place, &[&first.name])
}
