//! A submission past a stated limit gets a row that says so.

use super::pack::{self, Files, all, one, under};
use super::{batch, needs_attention, right, scores};
use crate::support::Desk;

/// A tar.gz that announces one entry and holds none of it.
fn announcing(path: &str, kind: tar::EntryType, size: u64, padding: usize) -> Vec<u8> {
    let mut header = tar::Header::new_gnu();
    header.set_path(path).unwrap();
    header.set_entry_type(kind);
    header.set_size(size);
    header.set_cksum();
    pack::gzip(&[header.as_bytes(), &vec![b'a'; padding][..]].concat())
}

#[test]
fn each_limit_is_named_and_the_rest_are_graded() {
    let desk = Desk::new();
    let nested = |levels| (1..levels).fold(pack::zip(&right()), |inner, _| pack::zip(&one("in.zip", inner)));
    let many = |count: usize, bytes: usize| -> Files {
        (0..count).map(|n| (format!("src/m{n}.rs"), vec![b' '; bytes])).collect()
    };
    let class = all([
        one("three.zip", nested(3)),
        one("four.zip", nested(4)),
        one("bomb.tgz", announcing("zeros", tar::EntryType::Regular, 3 << 30, 0)),
        one("big.tgz", announcing("in.zip", tar::EntryType::Regular, 600 << 20, 0)),
        one("long.tgz", announcing("name", tar::EntryType::GNULongName, 1 << 30, 2 << 20)),
        one("many.zip", pack::stored_zip(&many(2001, 0))),
        one("heavy.zip", pack::zip(&many(17, 1 << 20))),
        one("deep.zip", pack::zip(&under(&"d/".repeat(41), right()))),
    ]);
    desk.write("class.zip", pack::stored_zip(&class));
    batch(&desk, "class.zip", &[]).exits(0);
    assert!(scores(&desk).contains(&"three 10".to_owned()));
    for (id, why) in [
        ("four", "nested past the limit of 3"),
        ("bomb", "limit of 2 GiB"),
        ("big", "limit of 512 MiB"),
        ("long", "oversized header"),
        ("many", "limit of 2,000 source files"),
        ("heavy", "16 MiB"),
        ("deep", "limit of 40 folders"),
    ] {
        needs_attention(&desk, id, why);
    }
}
