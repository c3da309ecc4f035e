use proptest::prelude::*;

use super::*;
use crate::course::signature::{Signature, fixture};

fn ty() -> Type {
    Signature::parse("fn f(a: Vec<(i128, Option<u128>)>, b: &str, c: char) -> u8").unwrap().input()
}

proptest! {
    #![proptest_config(crate::testing::seeded(256))]

    #[test]
    fn values_survive_the_round_trip(pairs: Vec<(i128, Option<u128>)>, text: String, letter: char) {
        let pair = |(a, b): (i128, Option<u128>)| {
            Value::List(vec![Value::Int(a), Value::Option(b.map(|b| Box::new(Value::Int(b as i128))))])
        };
        let value = Value::List(vec![Value::List(pairs.into_iter().map(pair).collect()), Value::Text(text), Value::Text(letter.into())]);
        let bytes = encode(&value, &ty());
        prop_assert_eq!(decode(&bytes, &ty()), Some(value));
        prop_assert_eq!(decode(&bytes[..bytes.len() - 1], &ty()), None);
    }

    /// A worker's reply is a student's to shape.
    #[test]
    fn a_damaged_message_is_refused_or_is_another_value(size in 1..20, place: prop::sample::Index, byte in 0..6u8) {
        let tree = format!("nest({size}, 'random', |i| Leaf(i), |a, b, i| Named {{ name: 'a', rest: Forest([a, b]) }})");
        let (value, ty) = fixture::typed("(Tree, Vec<Option<bool>>)", &format!("({tree}, [some(true), none])"));
        let mut bytes = encode(&value, &ty);
        *place.get_mut(&mut bytes) = byte;
        if let Some(read) = decode(&bytes, &ty) {
            prop_assert!(decode(&encode(&read, &ty), &ty) == Some(read));
        }
    }
}

#[test]
fn trees_survive_the_round_trip_at_any_depth() {
    let named = "Named { name: 'a', rest: Forest([a, Leaf(i), b]) }";
    for (shape, join) in [("left", "Sum(a, b)"), ("right", named), ("random", named)] {
        let tree = format!("nest(65536, '{shape}', |i| Leaf(i), |a, b, i| {join})");
        let (value, ty) = fixture::typed("(Result<Tree, f32>, Tree)", &format!("(Ok({tree}), Nil)"));
        let bytes = encode(&value, &ty);
        assert!(decode(&bytes, &ty) == Some(value));
        assert!(decode(&bytes[..bytes.len() / 2], &ty).is_none());
    }
}

#[test]
fn a_node_of_another_type_is_refused() {
    let (forest, ty) = fixture::typed("Forest", "Forest([Leaf(0)])");
    let [leaf, empty, of_one] = [[1, 1, 0], [0, 0, 0], [0, 0, 1]];
    let read = |nodes: &[[u8; 3]]| decode(&[&[nodes.len() as u8], nodes.as_flattened()].concat(), &ty);
    assert_eq!(read(&[leaf, of_one]), Some(forest));
    assert_eq!(read(&[leaf]), None);
    assert_eq!(read(&[empty, of_one]), None);
}

/// A handout's answers are kept in this form.
#[test]
fn the_bytes_of_a_tree_never_change() {
    let (value, ty) = fixture::typed("(Tree, f32)", "(Sum(Leaf(1), Nil), 2)");
    assert_eq!(encode(&value, &ty), [3, 0, 0, 0, 1, 2, 0, 2, 0x80, 0x80, 0x80, 0x80, 4]);
}

#[test]
fn a_huge_length_is_refused_before_anything_is_allocated() {
    assert_eq!(decode(&[0xff, 0xff, 0xff, 0xff, 0xff, 0x7f], &ty()), None);
}
