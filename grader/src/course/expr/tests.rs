mod properties;

use super::*;
use crate::course::signature::fixture;
use crate::course::value::Value;
use crate::sys::digest::Digest;

fn eval(text: &str) -> Result<Value, String> {
    let n = Value::Int(5);
    let tags = fixture::signature("a: Tree, b: Point, c: Chain").tags();
    Scope::new(Rng::new(Digest::of("")), [("n", &n)]).eval(&Expr::parse_with(text, &tags)?)
}

#[test]
fn expressions_mean_what_they_say() {
    for text in [
        "1 + 2 * 3^2 == 19 && -2^2 == -4 && 2^3^2 == 512",
        "2^64 - 1 == 18_446_744_073_709_551_615",
        "7 / 2 == 3 && -7 / 2 == -4 && -7 % 2 == 1 && 7 / 2.0 == 3.5",
        "ceil(log2(n)) == 3 && floor(sqrt(n)) == 2 && log2(0) == 0",
        "vec(3, |i| i * n) == [0, 5, 10] && concat([1], [], [2]) == [1, 2]",
        "is_sorted(sort(vec(50, int(0, 9)))) && !is_sorted([2, 1])",
        "sort(shuffle(vec(9, |i| i))) == vec(9, |i| i) && reverse([1, 2]) == [2, 1]",
        "all(vec(99, int(-1, 1)), |x| abs(x) <= 1) && sum([1, 2]) == 3",
        "len(text(n, 'ab')) == 5 && text(2, 'é') == \"éé\" && concat('a', 'b') == 'ab'",
        "if(n > 9, [][0], max(1, n, 2)) == 5 && min([4, 3]) == 3 && (1, 2)[1] == 2",
        "some(1) != none && contains([1, 2], pick([1, 2])) && choose(4) == 4",
        "true || 1 / 0 == 1",
        "min(n, 3) - max(n, -n) == -2 && min(n, 2.5) == 2.5 && max(int(7, 7), n) == 7",
        "1e3 == 1000 && 2.5e-1 == 0.25 && abs(-1.5) == 1.5 && -f64::INFINITY < f64::MIN && f64::NAN > 0",
        "all(vec(99, real(-1, 0.5)), |x| -1 <= x && x < 0.5) && real(0, 1) != real(0, 1)",
        "map([1, 2], |x| x * n) == [5, 10] && filter([3, 4, 6], |x| x % 2 == 0) == [4, 6]",
        "distinct([3, 1, 3, 2, 1]) == [3, 1, 2] && map([(1, 2)], |a, b| a + b) == [3] && (7, 8).1 == 8",
        "Point { y: 2, x: 1 }.y == 2 && Point { y: 2, x: 1 }[0] == 1 && Tree::Leaf(1) == Leaf(1) && Nil != Leaf(1)",
        "nodes(nest(n, 'random', Leaf(0), |a, b| Sum(a, b))) == 11 && sum([1]) == 1",
        "nest(2, 'left', |i| Leaf(i), |a, b| Sum(a, b)) == Sum(Sum(Leaf(0), Leaf(1)), Leaf(2))",
        "nest(2, 'right', |i| Leaf(i), |a, b| Sum(a, b)) == Sum(Leaf(0), Sum(Leaf(1), Leaf(2)))",
        "nest(3, 'balanced', Nil, |a, b| Sum(a, b)) == Sum(Sum(Nil, Nil), Sum(Nil, Nil))",
        "nest(2, 'right', none, |a, b, i| some(Chain { item: i, next: b })) \
         == some(Chain { item: 0, next: some(Chain { item: 1, next: none }) })",
    ] {
        assert_eq!(eval(text), Ok(Value::Bool(true)), "{text}");
    }
}

#[test]
fn mistakes_are_named() {
    for (text, cause) in [
        ("vek(n, 1)", "did you mean `vec`?"),
        ("int(1)", "int(low, high)"),
        ("int(2, 1)", "is empty"),
        ("1 +", "ends too early"),
        ("(1", "`)`"),
        ("2^200", "overflows"),
        ("-(-2^126 * 2)", "overflows"),
        ("vec(n, |i| min(i * 2^126, 0))", "overflows"),
        ("vec(10^9, 0)", "more than"),
        ("vec(10^4, vec(10^4, 0))", "more than"),
        ("len(3)", "not a list"),
        ("all([vec(10^4, 0)], |row| vec(10^4, row) == [])", "more than"),
        ("Leef(1)", "did you mean `Leaf`?"),
        ("Tree::Twig", "there is no `Tree::Twig`"),
        ("Leaf(1, 2)", "is written `Tree::Leaf(_)`"),
        ("Point { x: 1 }", "is written `Point { x: _, y: _ }`"),
        ("Point { x: 1, y: 2 }.r#type", "has no field `r#type`"),
        ("Point { x: 1, y: 2 }.z", "has no field `z`"),
        ("nest(3, 'tall', Nil, |a, b| Sum(a, b))", "'balanced', 'left'"),
        ("nest(3, 'left', Nil, |a, b| [a, b])", "a struct or an enum"),
        ("nest(99, 'left', Nil, |a, b| Sum(a, a))", "more than"),
        ("map([1], |a, b| a)", "cannot be split"),
    ] {
        let error = eval(text).unwrap_err();
        assert!(error.contains(cause), "{text}: {error}");
    }
}
