//! From the tables of a spec to a checked exercise.

use std::path::Path;
use std::sync::Arc;

use toml::Spanned;

use super::families::Families;
use super::file::{self, CommonKeys, SpecFile, Written};
use super::formula::SIZE;
use super::grow::Grow;
use super::inputs::Reader;
use super::memory::MemoryRules;
use super::source::{Place, Source, line_ends};
use super::structure::{Rules, sequences, workloads};
use super::{Compare, Condition, Exercise, Formula, Helper, Variable, consistency, groups, interface, variables};
use crate::course::bound::{Bound, Class};
use crate::course::expr::Expr;
use crate::course::signature::{Signature, Template};
use crate::course::value::Type;
use crate::course::{ExerciseId, Points};
use crate::error::{Error, Result};
use crate::sys::files::Tree;

impl Exercise {
    /// `path` gives the id, and names the file in errors. `template` defines the course's own types.
    pub fn parse(path: &Path, text: &str, template: &Tree) -> Result<Self> {
        Self::read(path, text, |source, file, id| interface::read(source, file, &Template::new(template, id.as_str())))
    }

    /// This exercise with the cases of `groups` only.
    pub fn with_cases(&self, groups: &[String]) -> Result<Self> {
        let mut view = Self::read(&self.path, &self.text, |_, _, _| Ok(self.signature.clone()))?;
        let mut kept = self.members.iter().map(|member| groups.contains(&member.group));
        view.edge_cases.retain(|_| kept.next() == Some(true));
        view.random.retain(|_| kept.next() == Some(true));
        Ok(view)
    }

    fn read(
        path: &Path,
        text: &str,
        signature: impl FnOnce(Source<'_>, &SpecFile, &ExerciseId) -> Result<Signature>,
    ) -> Result<Self> {
        let stem = path.file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
        let id = ExerciseId::try_from(stem).map_err(|cause| Error::in_file(path, cause, "rename the file"))?;
        let source = Source { path, text, line_ends: &line_ends(text) };
        match file::read(source)? {
            Written::TestsAlone(keys) => {
                consistency::check_forbid(source, &keys.forbid)?;
                consistency::check_limits(source, keys.limits.as_ref())?;
                Self::new(id, source, &keys)?.with_parts(source, &keys.part)
            }
            Written::Code(file) => {
                let (signature, keys) = (signature(source, &file, &id)?, file.common());
                Self::new(id, source, &keys)?.with_code(source, *file, signature)?.with_parts(source, &keys.part)
            }
        }
    }

    /// With nothing to grade yet.
    fn new(id: ExerciseId, source: Source<'_>, keys: &CommonKeys) -> Result<Self> {
        Ok(Self {
            id,
            title: keys.title.clone(),
            points: keys.points,
            tags: keys.tags.clone(),
            order: keys.order,
            statement: keys.statement.trim().to_owned(),
            hints: keys.hints.clone(),
            forbid: keys.forbid.iter().map(|pattern| pattern.get_ref().clone()).collect(),
            limits: keys.limits.clone().map(Spanned::into_inner).unwrap_or_default(),
            path: source.path.to_owned(),
            text: source.text.to_owned(),
            has_function: false,
            is_at_root: false,
            signature: Signature::default(),
            rules: None,
            partial_credit: Points::ZERO,
            size: drawn_size(source.place(0..0))?,
            size_in_words: None,
            variables: Vec::new(),
            requires: Vec::new(),
            panics: None,
            tolerance: None,
            compare: Compare::default(),
            checker: None,
            edge_cases: Vec::new(),
            random: Vec::new(),
            bound: Bound::of(Class::CONSTANT),
            on_memory: Vec::new(),
            cutoff: 0,
            budgets: Vec::new(),
            subproblems: "calls".to_owned(),
            optimise: false,
            families: Vec::new(),
            parts: Vec::new(),
            withheld: Vec::new(),
            members: Vec::new(),
        })
    }

    /// Gives it its function or its structure.
    fn with_code(mut self, source: Source<'_>, mut file: SpecFile, signature: Signature) -> Result<Self> {
        self.members = groups::read(source, &mut file, &signature)?;
        consistency::check(source, &file, &self.id, &signature)?;
        self.variables = variables::read(source, &file.variables, &signature)?;
        self.size = read_size(source, &file, &signature, &self.variables)?;
        let (reader, complexity) = (Reader { source, signature: &signature }, &file.complexity);
        let together = Grow::together(&self.variables, &source.at(&complexity.bound))?;
        self.bound = together.stated_bound(source, &complexity.bound)?;
        let memory = MemoryRules::read(source, file.memory.as_ref(), signature.structure.is_some())?;
        self.read_inputs(reader, &file, &memory)?;
        self.on_memory = memory.bounds(source, &together)?;

        let condition = |test| Condition::parse(reader, test);
        self.requires = file.requires.iter().map(condition).collect::<Result<_>>()?;
        self.panics = file.panics.as_ref().map(condition).transpose()?;
        let checker = |path| Helper::new(source, path, |name| signature.for_checker(name));
        self.checker = file.checker.as_ref().map(checker).transpose()?;

        let names = variables::names(&self.variables);
        let of_memory = memory.budgets(source, &names)?;
        for (meter, most) in &complexity.budgets {
            self.budgets.push((*meter, Formula::parse(source, most, &names)?));
        }
        self.budgets.extend(of_memory);

        let is_worth_inlining = self.bound.class.is_heavy() && self.forbid.is_empty();
        Ok(Self {
            has_function: true,
            signature,
            size_in_words: file.size_in_words.or_else(|| self.size.expr.in_words()),
            tolerance: file.tolerance.map(Spanned::into_inner),
            compare: file.compare.map(Spanned::into_inner).unwrap_or_default(),
            partial_credit: file.partial_credit.map(Spanned::into_inner).unwrap_or_default(),
            optimise: file.complexity.optimise.map_or(is_worth_inlining, Spanned::into_inner),
            subproblems: file.complexity.subproblems.unwrap_or(self.subproblems),
            cutoff: file.complexity.cutoff.into(),
            ..self
        })
    }

    /// Its edge cases, random groups and families.
    fn read_inputs(&mut self, reader: Reader<'_>, file: &SpecFile, memory: &MemoryRules<'_>) -> Result<()> {
        if let Some(structure) = &reader.signature.structure {
            let rules = Arc::new(Rules::read(reader, file, structure)?);
            (self.edge_cases, self.random) = sequences::read(reader, file, &rules, &mut self.members)?;
            self.families = workloads::read(reader, file, &rules, memory)?;
            self.rules = Some(rules);
            return Ok(());
        }
        consistency::refuse_methods(reader.source, file)?;
        self.random = file.random.get_ref().iter().map(|group| reader.random_group(group)).collect::<Result<_>>()?;
        let Some(first_group) = self.random.iter().find(|group| !group.hidden) else {
            return Err(reader.source.at(&file.random).error("a spec needs a [[random]] group that is not hidden"));
        };
        let families =
            Families { reader, complexity: &file.complexity, memory, variables: &self.variables, size: &self.size };
        self.families = families.read(&file.family, first_group)?;
        self.edge_cases = file.cases.iter().map(|case| reader.edge_case(case)).collect::<Result<_>>()?;
        Ok(())
    }
}

fn read_size(source: Source<'_>, file: &SpecFile, signature: &Signature, variables: &[Variable]) -> Result<Formula> {
    match &file.size {
        Some(size) if !variables.is_empty() => {
            Err(source.at(size).error_then("the variables give the size here", "remove `size`"))
        }
        Some(size) => Formula::parse(source, size, &signature.parameter_names()),
        None if !variables.is_empty() => variables::sum(variables, source.at(&file.signature)),
        None => default_size(signature, source.at(&file.signature)),
    }
}

/// Where no parameter gives a size, it is the n at which the input was made.
fn drawn_size(place: Place) -> Result<Formula> {
    Formula::new(Expr::parse(SIZE), SIZE.to_owned(), place, &[SIZE])
}

fn default_size(signature: &Signature, place: Place) -> Result<Formula> {
    let Some(first) = signature.parameters.first() else {
        return drawn_size(place);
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
