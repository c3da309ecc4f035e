use super::*;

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
