//! Hints for the compiler errors by which generic code trips a beginner.

use crate::build::diagnostics::{CompileError, PointedAt};
use crate::course::signature::Generic;
use crate::course::value::Element;

const ORDER_WORDS: [&str; 11] =
    ["<", "<=", ">", ">=", "Ord", "PartialOrd", "max", "min", "cmp", "partial_cmp", "total_cmp"];
const SIGN_METHODS: [&str; 4] = ["abs", "signum", "is_negative", "is_positive"];

/// `source` is the file in which the error lies.
pub fn hint(error: &CompileError, source: &str, generic: Option<&Generic>) -> Option<String> {
    counter(error, source).or_else(|| same_vector_twice(error)).or_else(|| {
        let on = OnElement::of(error, generic?)?;
        on.order().or_else(|| on.literal()).or_else(|| on.reference())
    })
}

fn counter(error: &CompileError, source: &str) -> Option<String> {
    let mut declared = source.lines().filter_map(|line| {
        let (_, rest) = line.split("//").next()?.split_once("static mut ")?;
        Some(rest.split(':').next()?.trim())
    });
    let is_used = match error.code.as_str() {
        "E0133" => error.diagnostic.message.contains("mutable static"),
        "unsafe_code" => {
            let start = error.diagnostic.location.as_ref()?.line as usize;
            declared.any(|name| source.lines().skip(start.saturating_sub(1)).take(4).any(|line| line.contains(name)))
        }
        _ => false,
    };
    is_used.then(|| {
        "a `static mut` needs `unsafe`. The grader does the counting, so a counter can go; to keep it, \
         pass a `&mut u64` to a helper function, or use a `static` `AtomicU64`"
            .to_owned()
    })
}

/// As in `a[k][j] -= f * a[i][j]`, which compiles only for the built-in numbers.
fn same_vector_twice(error: &CompileError) -> Option<String> {
    let PointedAt { before, rest, .. } = &error.pointed_at;
    let name = error.diagnostic.message.split('`').nth(1)?.trim_start_matches('*').split('[').next()?;
    let line = format!("{before}{rest}");
    let (target, operator, value) = ["+=", "-=", "*=", "/="].into_iter().find_map(|operator| {
        let (target, value) = line.split_once(operator)?;
        Some((target.rsplit(['{', ';']).next()?.trim(), operator, value.split([';', '}']).next()?.trim()))
    })?;
    let indexed = format!("{name}[");
    (error.code == "E0502" && target.starts_with(&indexed) && value.contains(&indexed)).then(|| {
        format!(
            "`{operator}` holds on to `{name}` while its right side is worked out, so do that first: \
             `let value = {value}; {target} {operator} value;`"
        )
    })
}

/// An error that speaks of the type parameter.
struct OnElement<'a> {
    error: &'a CompileError,
    /// The message and the label.
    text: String,
    /// What the student calls it.
    name: String,
    is_number: bool,
}

impl<'a> OnElement<'a> {
    fn of(error: &'a CompileError, generic: &Generic) -> Option<Self> {
        let text = format!("{} {}", error.diagnostic.message, error.pointed_at.label);
        let quoted = text.split('`').skip(1).step_by(2);
        let name = quoted
            .flat_map(|code| code.split(|c: char| !c.is_alphanumeric() && c != '_'))
            .find(|word| *word == generic.name || word.len() == 1 && word.starts_with(char::is_uppercase))?
            .to_owned();
        Some(Self { error, name, is_number: generic.element == Element::Number, text })
    }

    fn says(&self, words: &str) -> bool {
        self.text.contains(&words.replace('T', &self.name))
    }

    fn order(&self) -> Option<String> {
        let is_about_it = ["type `T`", "type `&T`", "type parameter `T`", "reference `&T`", "implemented for `T`"];
        let missing = self.error.diagnostic.message.split('`').nth(1)?.rsplit(' ').next()?;
        let is_missing = matches!(self.error.code.as_str(), "E0599" | "E0369" | "E0277")
            && (ORDER_WORDS.contains(&missing) || SIGN_METHODS.contains(&missing));
        (self.is_number && is_missing && is_about_it.iter().any(|words| self.says(words))).then(|| {
            format!(
                "values of `{0}` have no order and no sign, so there is no `<`, `max` or `.abs()`. Their arithmetic \
                 is exact: test with `==` or `!=`, as in `x != {0}::zero()`",
                self.name
            )
        })
    }

    fn literal(&self) -> Option<String> {
        let literals = ["{integer}", "{float}", "found integer", "expected integer", "floating-point number"];
        let is_mix = matches!(self.error.code.as_str(), "E0308" | "E0277" | "E0605")
            && literals.iter().any(|sign| self.text.contains(sign))
            && !self.says("indexed by")
            && ["`T`", "`&T`", "<T>"].iter().any(|words| self.says(words))
            && self.is_like_for_like();
        let name = &self.name;
        is_mix.then(|| match self.is_number {
            true => format!(
                "a number such as `0` is not a `{name}`: write `{name}::zero()`, `{name}::one()` or \
                 `{name}::from(2)`, as in `vec![{name}::zero(); n]`"
            ),
            false => format!(
                "a number such as `0` is not a `{name}`, which could be any type: in place of `vec![0; n]`, \
                 start from `Vec::new()` and push, or from a copy of the input"
            ),
        })
    }

    /// A bare number where a `Vec<T>` belongs is another mistake.
    fn is_like_for_like(&self) -> bool {
        let sides = self.error.pointed_at.label.split_once(", found ");
        sides.is_none_or(|(expected, found)| expected.matches('<').count() == found.matches('<').count())
    }

    fn reference(&self) -> Option<String> {
        let is_operand = || {
            let before = self.error.pointed_at.before.trim_end();
            let operators = ["+", "-", "*", "/", "<", ">", "+=", "-=", "*=", "/=", "==", "!=", "<=", ">="];
            operators.iter().any(|operator| before.ends_with(operator)) && !before.ends_with("=>")
        };
        let is_operator = match self.error.code.as_str() {
            "E0369" | "E0368" | "E0600" => self.is_number && self.says("`&T`") && !self.text.contains("`%`"),
            "E0308" => self.says("`T`") && self.says("`&T`") && is_operand(),
            "E0277" if self.says("`T` cannot be made by") => self.is_number && self.says("`&T`"),
            "E0277" => self.says("compare `&T` with `T`"),
            _ => false,
        };
        let name = &self.name;
        is_operator.then(|| match self.is_number {
            true => format!(
                "operators take `{name}`, not `&{name}`: put `*` before each reference, as in `*a + *b`, \
                 or loop over `.iter().copied()`"
            ),
            false => format!(
                "compare a `{name}` with a `{name}`: put `*` before the side that is a `&{name}`, \
                 as in `items[i] < *value`"
            ),
        })
    }
}
