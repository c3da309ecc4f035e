use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::testing::seeded;

#[test]
fn bounds_read_as_teachers_write_them() {
    for (class, spellings) in [
        ("1", &["1", "O(1)"][..]),
        ("log n", &["log n", "O(log(n))", "lg n", "log2(n)", "log₂ n", "T(n) = T(n/2) + 1", "T(n)=T(⌊n/2⌋)+O(1)"]),
        ("log^2 n", &["log^2 n", "(log n)^2", "log² n", "log(n)^2", "T(n) = T(n/2) + log n"]),
        ("n^0.5", &["sqrt(n)", "√n", "n^(1/2)"]),
        ("n", &["n", "O(N)", "3n + 5", "T(n) = 2T(n/2) + 1", "T(n) = T(n/2) + n", "T(n) = T(2n/3) + Θ(n)"]),
        (
            "n log n",
            &[
                "n log n",
                "nlogn",
                "n*log(n)",
                "Θ(n·log n)",
                "n log n + n",
                "T(n) = 2T(n/2) + n",
                "T(n) = T(n/2) + T(n/2) + cn",
            ],
        ),
        ("n^1.58", &["n^log2(3)", "n^log2 3", "n^{log_2 3}", "T(n) = 3T(n/2) + n", "T(n) = 3·T(floor(n/2)) + 5n"]),
        ("n^1.59", &["Θ(n^1.586)", "n^1,586"]),
        ("n^2", &["n^2", "O(n²)", "n**2", "Theta(n*n)", "T(n) = 3T(n/2) + n^2"]),
        ("n^2.81", &["T(n) = 7 * T(n/2) + n²"]),
        ("n^3 log n", &["T(n) = 125T(n/5) + n^3"]),
        ("n^1.5", &["n^(1+0.5)", "n^(2-1/2)", "n sqrt n"]),
        ("n log n", &["n log 2n", "T(n) = 2(T(n/2)) + n", "T(n) = 3T(n/2) - T(n/2) + n - 1"]),
        ("n log log n", &["n log log n", "O(n·log(log n))", "n loglog n", "n lg lg n", "n + n log(log(n))"]),
        ("2^n", &["2^n", "O(2ⁿ)"]),
        ("n 2^n", &["n 2^n"]),
        ("n!", &["n!", "O(n!)"]),
    ] {
        for text in spellings {
            assert_eq!(Bound::parse(text).map(|bound| bound.class.to_string()).as_deref(), Ok(class), "{text}");
        }
    }
}

#[test]
fn what_cannot_be_solved_says_why() {
    for (text, cause) in [
        ("T(n) = 2T(n-1) + 1", "shrink by a factor"),
        ("T(n) = T(n/3) + T(2n/3) + n", "different sizes"),
        ("T(n) = 2T(n/2) + n/log n", "only a logarithmic factor"),
        ("T(n) = 0.5T(n/2) + n", "at least one call"),
        ("T(n) = nT(n/2) + n", "not constant"),
        ("n + k", "`size`"),
        ("n log log log n", "too slowly to measure"),
        ("1/n", "shrinks"),
        ("n^(0/0)", "cannot read"),
        ("n - n^2", "cannot read"),
        ("T(n) = 2 * (T(n/2) + n)", "cannot read"),
        ("", "cannot read"),
    ] {
        let error = Bound::parse(text).unwrap_err();
        assert!(error.contains(cause), "{text}: {error}");
    }
}

/// Exponents in quarters, which print exactly and add without rounding.
fn class() -> impl Strategy<Value = Class> {
    (0..=12u8, 0..3u8, 0..3u8, prop_oneof![3 => Just(1u8), 1 => 2..4u8]).prop_map(|(quarters, logs, loglogs, base)| {
        Class { base: base.into(), loglogs: loglogs.into(), ..Class::of(f64::from(quarters) / 4.0, logs.into()) }
    })
}

fn read(text: &str) -> Class {
    Bound::parse(text).unwrap().class
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn a_class_reads_back_as_it_prints(class in class(), form in select(&["_", "O(_)", "Θ( _ )", "7 * _ + 3"][..])) {
        prop_assert_eq!(read(&form.replace('_', &class.to_string())), class);
    }

    #[test]
    fn a_sum_is_its_larger_term_and_a_product_multiplies(a in class(), b in class()) {
        prop_assert_eq!(read(&format!("{a} + {b}")), if a > b { a } else { b });
        let product = read(&format!("({a}) ({b})"));
        prop_assert!((product.ln_at(99) - a.ln_at(99) - b.ln_at(99)).abs() < 1e-9);
    }

    /// Unrolled to a great depth, the recurrence must keep in step with the class.
    #[test]
    fn a_recurrence_is_solved_as_it_unrolls(calls in 1..10u8, divisor in 2..5u8, power in 0..3u8, logs in 0..2u8) {
        let work = Class::of(power.into(), logs.into());
        let text = format!("T(n) = {calls}T(n/{divisor}) + {work}");
        let bound = Bound::parse(&text).unwrap();
        prop_assert_eq!(&Bound::parse(&bound.recurrence.unwrap().to_string()).unwrap(), &bound);
        let at = |class: Class, depth: i32| f64::from(divisor).powi(depth).powf(class.power) * class.logs_at(depth.into());
        let unrolled = |depth| (1..=depth).fold(1.0, |below, level| f64::from(calls) * below + at(work, level));
        let drift = (unrolled(200) / at(bound.class, 200)) / (unrolled(100) / at(bound.class, 100));
        prop_assert!((0.9..1.1).contains(&drift), "{} drifts by {}", text, drift);
    }

    #[test]
    fn variables_are_as_if_written_out(v in 1..4u8, e in 0..4u8, form in select(&["(V + E) log V", "V E^2", "E + sqrt(V)"][..])) {
        let (v, e) = (format!("n^{v}"), format!("3 * n^{e}"));
        let written_out = form.replace('V', &format!("({v})")).replace('E', &format!("({e})"));
        let class = |bound| Bound::substitute(bound, &[("V", &v), ("E", &e)]).unwrap().class;
        prop_assert_eq!(class(form), read(&written_out));
        prop_assert_eq!(class("max(V, E)"), class("V + E"));
        prop_assert_eq!(class("min(V, E) max(E, V)"), class("V E"));
    }

    #[test]
    fn nesting_past_the_limit_is_refused(depth in prop_oneof![0..200usize, 0..20_000usize]) {
        let text = format!("{}n{}", "(".repeat(depth), ")".repeat(depth));
        prop_assert_eq!(Bound::parse(&text).is_ok(), text.len() <= parse::LONGEST);
    }
}
