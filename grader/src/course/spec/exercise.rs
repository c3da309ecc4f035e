//! An exercise, and what the other stages ask of it.

use std::path::PathBuf;
use std::sync::Arc;

use super::groups::Membership;
use super::part::WithheldPart;
use super::structure::Rules;
use super::variables::{self, Variable, VariableSizes};
use super::{Compare, Condition, EdgeCase, Family, Formula, Helper, Limits, Part, RandomGroup};
use crate::course::bound::Bound;
use crate::course::expr::Scope;
use crate::course::signature::Signature;
use crate::course::value::{Element, Type, Value};
use crate::course::{ExerciseId, Meter, Points};
use crate::error::Result;

pub struct Exercise {
    pub id: ExerciseId,
    pub title: String,
    /// False for an exercise of tests alone. Its `signature` is then empty, and it has no input to measure.
    pub has_function: bool,
    /// Students write src/lib.rs, and no module of its name.
    pub is_at_root: bool,
    pub signature: Signature,
    /// Set for a data structure. Its `size` and `bound` then mean nothing: each method has its own.
    pub rules: Option<Arc<Rules>>,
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
    pub on_memory: Vec<(Meter, Bound)>,
    pub cutoff: u64,
    pub budgets: Vec<(Meter, Formula)>,
    pub subproblems: String,
    pub optimise: bool,
    pub families: Vec<Family>,
    pub limits: Limits,
    /// Empty if it is passed or failed as a whole.
    pub parts: Vec<Part>,
    /// What a handout keeps of hidden parts. Their points are not in `points`.
    pub withheld: Vec<WithheldPart>,
    pub(super) members: Vec<Membership>,
    pub(super) path: PathBuf,
    /// The spec itself.
    pub text: String,
}

impl Exercise {
    /// The module that students write; `lib` for the crate's root.
    pub fn module(&self) -> &str {
        if self.is_at_root { "lib" } else { self.id.as_str() }
    }

    /// The file that students write.
    pub fn file(&self) -> String {
        format!("src/{}.rs", self.module())
    }

    /// Its bound, or what is graded in place of one.
    pub fn demand(&self) -> String {
        match &self.rules {
            Some(rules) => rules.demand(),
            None if self.has_function => self.bound.to_string(),
            None => "tests".to_owned(),
        }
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

    pub fn variables_of(&self, arguments: &Value) -> Result<VariableSizes> {
        let size = |variable: &Variable| Ok((variable.name.clone(), self.measure(&variable.size, arguments)?));
        self.variables.iter().map(size).collect::<Result<_>>().map(VariableSizes)
    }

    /// What limits and cutoffs are stated in.
    pub fn size_name(&self) -> String {
        if self.variables.is_empty() { "n".to_owned() } else { variables::sum_of_names(&self.variables) }
    }

    /// The group of each edge case and random group in its spec, and whether that one is hidden.
    pub fn groups(&self) -> impl Iterator<Item = (&str, bool)> + Clone {
        self.members.iter().map(|member| (member.group.as_str(), member.hidden))
    }

    /// This exercise with nothing measured. Without a cutoff, no case is spared either.
    pub fn answers_only(self) -> Self {
        Self { families: Vec::new(), budgets: Vec::new(), cutoff: 0, ..self }
    }
}
