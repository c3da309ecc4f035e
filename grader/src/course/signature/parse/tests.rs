use proptest::prelude::*;
use proptest::{collection::vec, sample::select};

use super::*;
use crate::testing::seeded;

#[test]
fn a_signature_prints_as_it_was_written() {
    for text in [
        "pub fn f<T: Ord + Clone>(a: &mut [T], b: &T) -> Option<usize>",
        "pub fn f<R: Field>(m: &[Vec<R>], k: u128) -> (Vec<R>, bool)",
        "pub fn f(text: &str, out: &mut Vec<(char, i8)>)",
        "pub fn f<'a, T: Ord>(a: &'a [&'a str], b: &'a mut [T]) -> Option<(&'a T, &'a [u8])>",
        "pub fn f(a: &HashMap<String, [f32; 2]>, b: VecDeque<Box<f64>>) -> Result<BTreeSet<u8>, ()>",
        "pub fn f<T: Ord, F: Fn(&T) -> bool>(p: F, a: &[T], q: &mut dyn FnMut(u8), r: impl Fn() -> u8) -> u8",
    ] {
        assert_eq!(Signature::parse(text).unwrap().to_string(), text);
    }
}

#[test]
fn mutable_arguments_are_part_of_the_answer() {
    assert_eq!(Signature::parse("fn f(a: &mut [u8], k: u8) -> bool").unwrap().answer().rust("T"), "(bool, Vec<u8>)");
}

#[test]
fn what_cannot_be_called_is_refused() {
    for (text, cause) in [
        ("fn f(x: Rc<u8>) -> u8", "`Rc<u8>` is not supported"),
        ("fn f(x: &[&mut u8]) -> u8", "`&mut u8` is not supported"),
        ("fn f(x: &[&[&str]]) -> u8", "nests references"),
        ("fn f(x: &[&'static str]) -> u8", "cannot be `'static`"),
        ("fn f<T: Display>(x: T) -> u8", "no counted type is `Display`"),
        ("fn f(x: u8, y: &dyn Any) -> u8", "`y` must be a closure"),
        ("fn f(x: u8, y: impl Fn(&str) -> &str) -> u8", "cannot return a reference"),
        ("fn f(x: u8)", "gives no answer"),
        ("f(x)", "not a signature"),
    ] {
        assert!(Signature::parse(text).unwrap_err().contains(cause), "{text}");
    }
}

fn parse_with(own: &str, other: &str) -> Result<Signature, String> {
    let files = [("src/f.rs", own), ("src/g.rs", other), ("src/h.rs", "pub struct Twice;")];
    let files = files.into_iter().map(|(path, text)| (path.to_owned(), text.into())).collect();
    Signature::parse_in("fn f(x: &A) -> u8", &[], &Template::new(&files, "f"))
}

#[test]
fn definitions_are_found_in_any_module_and_through_aliases() {
    let own = "type Link = Option<Box<B<u8>>>; pub struct A { pub first: Link, pub flat: C } pub enum C { X }";
    let input = parse_with(own, "pub struct B<T>(pub T, pub Vec<Self>); pub struct A;").unwrap().input();
    let found: Vec<_> = input.definitions().map(|defined| (format!("{defined:?}"), defined.kind)).collect();
    assert_eq!(found, [("A".to_owned(), None), ("B<u8>".to_owned(), Some(1)), ("C".to_owned(), None)]);
}

#[test]
fn a_definition_that_cannot_be_built_is_refused() {
    for (own, cause) in [
        ("pub struct A { x: u8 }", "every field `pub`"),
        ("enum A { X }", "must be `pub`"),
        ("pub enum A {}", "has no values"),
        ("pub struct A<T>(pub T);", "takes 1 type arguments"),
        ("pub struct A(pub &'static str);", "`&'static str` is not supported"),
        ("pub struct A(pub B<u8>); pub struct B<T>(pub Box<B<Vec<T>>>);", "past 64 definitions"),
        ("type A = Vec<A>;", "past 64 definitions"),
        ("pub struct A(pub Twice);", "in both src/g.rs and src/h.rs"),
    ] {
        let error = parse_with(own, "pub struct Twice;").unwrap_err();
        assert!(error.contains(cause), "{own}: {error}");
    }
}

/// The text of an owned type.
fn ty() -> impl Strategy<Value = String> {
    let plain = select(&["u8", "i128", "usize", "f32", "f64", "bool", "char", "String", "T", "Ordering"][..]);
    let forms = [
        "Vec<_>",
        "Option<_>",
        "Box<_>",
        "VecDeque<_>",
        "HashSet<_>",
        "BTreeSet<_>",
        "[_; 3]",
        "(_,)",
        "(_, ?)",
        "Result<_, ?>",
        "HashMap<_, ?>",
        "BTreeMap<_, ?>",
    ];
    plain.prop_map(String::from).prop_recursive(4, 12, 2, move |inner| {
        (select(forms.to_vec()), inner.clone(), inner).prop_map(|(form, a, b)| form.replace('_', &a).replace('?', &b))
    })
}

fn parameters() -> impl Strategy<Value = String> {
    let one = (select(&["_", "&_", "&mut _", "&[_]", "&mut [_]", "Vec<&_>"][..]), ty());
    vec(one, 1..4).prop_map(|all| {
        let written = all.iter().enumerate().map(|(index, (form, ty))| format!("p{index}: {}", form.replace('_', ty)));
        Vec::from_iter(written).join(", ")
    })
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn any_signature_prints_as_it_was_written_however_it_is_spaced(parameters in parameters(), returns in ty()) {
        let text = format!("pub fn f<T: Ord>({parameters}) -> {returns}");
        let spaced = text.replace(' ', "\n  ").replace('<', " < ") + ";";
        prop_assert_eq!(Signature::parse(&spaced).unwrap().to_string(), text);
    }

    #[test]
    fn a_method_has_the_types_that_a_function_would(parameters in parameters(), returns in ty()) {
        let (parameters, files) = (parameters.replace("&mut ", "&"), Tree::new());
        let function = Signature::parse(&format!("fn f<T: Ord>({parameters}) -> {returns}")).unwrap();
        let methods = [("fn new() -> Self", false), (&format!("fn f(&mut self, {parameters}) -> {returns}"), false)];
        let structure = Signature::of_structure("S<T: Ord>", &methods, &Template::new(&files, "s")).unwrap();
        let method = &structure.methods()[1];
        prop_assert_eq!(format!("{:?}", method.parameters), format!("{:?}", function.parameters));
        prop_assert_eq!((method.receiver, &method.returns), (Some(Passing::Mutable), &function.returns));
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn nesting_past_the_limit_is_refused(
        depth in prop_oneof![2 => 0..64usize, 1 => 0..5000usize, 1 => 0..50_000usize],
        (open, close) in select(&[("Vec<", ">"), ("(", ")"), ("[", "; 1]")][..]),
    ) {
        match Signature::parse(&format!("fn f(x: {}u8{}) -> u8", open.repeat(depth), close.repeat(depth))) {
            Ok(_) => prop_assert!(depth < types::DEEPEST),
            Err(cause) => prop_assert!(depth >= types::DEEPEST && cause.contains("is limited to"), "{}", cause),
        }
    }
}
