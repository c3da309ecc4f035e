use proptest::prelude::*;
use proptest::{collection::vec, sample::select};

use super::*;
use crate::testing::seeded;

/// An expression on integers: its text with no needless bracket, how tightly that binds, and its value.
#[derive(Clone, Debug)]
struct Model {
    text: String,
    strength: u8,
    /// `None` where it overflows or divides by zero.
    value: Option<i128>,
}

impl Model {
    fn atom(text: String, value: Option<i128>) -> Self {
        Self { text, strength: 9, value }
    }

    fn operand(&self, strength: u8) -> String {
        if self.strength < strength { format!("({})", self.text) } else { self.text.clone() }
    }

    fn join(self, symbol: &str, right: Self) -> Self {
        type Apply = fn(i128, i128) -> Option<i128>;
        let (strength, apply): (u8, Apply) = match symbol {
            "+" => (1, i128::checked_add),
            "-" => (1, i128::checked_sub),
            "*" => (2, i128::checked_mul),
            "/" => (2, i128::checked_div_euclid),
            "%" => (2, i128::checked_rem_euclid),
            _ => (4, |a, b| a.checked_pow(b.try_into().ok()?)),
        };
        // Only a power groups to the right.
        let (near, far) = if symbol == "^" { (strength + 1, strength) } else { (strength, strength + 1) };
        let text = format!("{} {symbol} {}", self.operand(near), right.operand(far));
        Self { text, strength, value: self.value.zip(right.value).and_then(|(a, b)| apply(a, b)) }
    }
}

fn model() -> impl Strategy<Value = Model> {
    let number = (0..12i128).prop_map(|number| Model::atom(number.to_string(), Some(number)));
    prop_oneof![number, Just(Model::atom("n".to_owned(), Some(5)))].prop_recursive(4, 24, 2, |inner| {
        let symbol = select(&["+", "-", "*", "/", "%", "^"][..]);
        prop_oneof![
            6 => (inner.clone(), symbol, inner.clone()).prop_map(|(a, symbol, b)| a.join(symbol, b)),
            1 => inner.clone().prop_map(|a| Model { text: format!("-{}", a.operand(3)), strength: 3, value: a.value.map(|a| -a) }),
            1 => (inner.clone(), inner).prop_map(|(a, b)| {
                let value = a.value.zip(b.value).map(|(a, b)| i128::from(a < b || a == 0 && b != 1));
                Model::atom(format!("if({0} < {1} || {0} == 0 && {1} != 1, 1, 0)", a.text, b.text), value)
            }),
        ]
    })
}

fn list(items: impl IntoIterator<Item = i8>) -> Value {
    Value::List(items.into_iter().map(|item| Value::Int(item.into())).collect())
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn arithmetic_agrees_with_a_direct_model(model in model()) {
        prop_assume!(model.text.len() <= parse::LONGEST);
        prop_assert_eq!(eval(&model.text).ok(), model.value.map(Value::Int));
    }

    #[test]
    fn functions_on_lists_agree_with_std(items in vec(-9..9i8, 0..12), x in -9..9i8) {
        let (all, mut sorted) = (items.iter().copied(), items.clone());
        sorted.sort();
        let firsts = all.clone().enumerate().filter(|(at, item)| !items[..*at].contains(item)).map(|(_, item)| item);
        for (call, expected) in [
            ("sort(shuffle(L))", list(sorted)),
            ("reverse(L)", list(all.clone().rev())),
            ("concat(L, [X], L)", list(all.clone().chain([x]).chain(all.clone()))),
            ("filter(L, |n| n < X)", list(all.clone().filter(|item| *item < x))),
            ("map(L, |item| item - n)", list(all.clone().map(|item| item - 5))),
            ("distinct(L)", list(firsts)),
            ("sum(L)", Value::Int(all.clone().map(i128::from).sum())),
            ("contains(L, X)", Value::Bool(items.contains(&x))),
            ("is_sorted(L)", Value::Bool(items.is_sorted())),
        ] {
            let text = call.replace('L', &format!("{items:?}")).replace('X', &x.to_string());
            prop_assert_eq!(eval(&text), Ok(expected), "{}", text);
        }
    }

    #[test]
    fn a_literal_reads_back_as_it_prints(whole in -i128::MAX.., real in -1e300..1e300f64, small in -1e-9..1e-9f64, text in "[^']{0,9}") {
        let expected = vec![Value::Int(whole), Value::Real(real), Value::Real(small), Value::Text(text.clone())];
        prop_assert_eq!(eval(&format!("({whole}, {real:e}, {small:?}, '{text}')")), Ok(Value::List(expected)));
    }

    #[test]
    fn nesting_past_the_limit_is_refused(depth in 0..1200usize, (open, close) in select(&[("(", ")"), ("-", ""), ("abs(", ")")][..])) {
        let text = format!("{}0{}", open.repeat(depth), close.repeat(depth));
        // The stack of the main thread.
        match stacker::grow(8 << 20, || eval(&text)) {
            Ok(value) => prop_assert!(text.len() <= parse::LONGEST && value == Value::Int(0)),
            Err(cause) => prop_assert!(text.len() > parse::LONGEST && cause.contains("limited to")),
        }
    }
}
