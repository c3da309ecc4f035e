//! A bound in several variables, turned into one in n by saying how each of them grows.

use super::Bound;
use super::parse::LONGEST;

/// The words of a bound that are not variables.
const WORDS: [&str; 10] = ["log", "lg", "ln", "sqrt", "floor", "ceil", "theta", "θ", "o", "ⁿ"];

impl Bound {
    /// `growth` has each variable's name, and its value as a formula in n.
    pub fn substitute(written: &str, growth: &[(&str, &str)]) -> Result<Self, String> {
        if written.len() > LONGEST {
            return Err(format!("a bound has at most {LONGEST} characters"));
        }
        let in_n = substitute(written, growth)?;
        Self::parse(&in_n).map_err(|_| {
            format!("`{written}` comes to `{in_n}` here, which is not a class such as `n log n`, `n^2` or `2^n`")
        })
    }
}

fn starts_with(text: &str, word: &str) -> bool {
    text.get(..word.len()).is_some_and(|start| start.to_lowercase() == word.to_lowercase())
}

fn substitute(written: &str, growth: &[(&str, &str)]) -> Result<String, String> {
    let (mut out, mut rest) = (String::new(), written);
    while let Some(next) = rest.chars().next() {
        // The longest wins, so that `log` is no product of `l`, `o` and `g`. Then the exact spelling does.
        let variables = growth.iter().map(|(name, value)| (*name, format!("({value})")));
        let words = WORDS.map(|word| (word, word.to_owned())).into_iter().chain(variables);
        let found = words
            .filter(|(word, _)| starts_with(rest, word))
            .max_by_key(|(word, _)| (word.len(), rest.starts_with(word)));
        let (length, text) = match (extreme(rest, growth)?, found) {
            (Some(chosen), _) => chosen,
            (None, Some((word, text))) => (word.len(), text),
            (None, None) if next.is_alphabetic() => {
                let names: Vec<&str> = growth.iter().map(|(name, _)| *name).collect();
                return Err(format!("`{written}` has a variable that is not one of `{}`", names.join("`, `")));
            }
            // As in |V|.
            (None, None) if next == '|' => (1, String::new()),
            (None, None) => (next.len_utf8(), next.to_string()),
        };
        out += &text;
        rest = &rest[length..];
    }
    Ok(out)
}

/// Where `text` starts with a `min(..)` or a `max(..)`: its length, and the side that it comes to.
fn extreme(text: &str, growth: &[(&str, &str)]) -> Result<Option<(usize, String)>, String> {
    let Some(word) = ["min(", "max("].into_iter().find(|word| starts_with(text, word)) else { return Ok(None) };
    let (mut depth, mut start, mut sides) = (0, word.len(), Vec::new());
    for (at, symbol) in text.char_indices().skip(word.len()) {
        depth += i32::from(symbol == '(') - i32::from(symbol == ')');
        if depth < 0 || depth == 0 && symbol == ',' {
            let side = substitute(&text[start..at], growth)?;
            sides.push((Bound::parse(&side)?.class, side));
            start = at + 1;
        }
        if depth < 0 {
            let chosen = sides.into_iter().reduce(|a, b| if (b.0 < a.0) == (word == "min(") { b } else { a });
            return Ok(chosen.map(|(_, side)| (start, format!("({side})"))));
        }
    }
    Err(format!("`{text}` lacks a `)`"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_way_of_growing_gives_its_own_class() {
        for (bound, [first, second], classes) in [
            ("(V + E) log V", ["V", "E"], ["n log n", "n log n", "n", "n^2 log n"]),
            ("O(|E| lg |V|)", ["V", "E"], ["n log n", "log n", "n", "n^2 log n"]),
            ("Θ(ElogV + V²)", ["V", "E"], ["n^2", "n^2", "n", "n^2 log n"]),
            ("n * m", ["n", "m"], ["n^2", "n", "n", "n^3"]),
            ("nm log(n + m)", ["n", "m"], ["n^2 log n", "n log n", "n log n", "n^3 log n"]),
            ("min(l, g) + 1", ["l", "g"], ["n", "1", "1", "n"]),
            ("max(n, log(m))", ["n", "m"], ["n", "n", "log n", "n"]),
            ("items·capacity", ["items", "capacity"], ["n^2", "n", "n", "n^3"]),
            ("2^k * N", ["k", "n"], ["n 2^n", "2^n", "n", "n^2 2^n"]),
        ] {
            let found = [["n", "n"], ["n", "8"], ["8", "n"], ["n", "n^2 / 4"]]
                .map(|[a, b]| Bound::substitute(bound, &[(first, a), (second, b)]).unwrap().class.to_string());
            assert_eq!(found, classes, "{bound}");
        }
    }

    #[test]
    fn what_cannot_be_substituted_says_why() {
        for (bound, cause) in [("n log V", "not one of `V`, `E`"), ("V^E", "comes to `(n)^(n)`"), ("min(V, E", "`)`")] {
            let error = Bound::substitute(bound, &[("V", "n"), ("E", "n")]).unwrap_err();
            assert!(error.contains(cause), "{bound}: {error}");
        }
    }
}
