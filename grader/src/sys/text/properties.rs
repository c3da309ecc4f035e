//! Text reads back from every Unicode encoding, and what is made safe stays readable.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::{decode, decode_lines, one_line, thousands, visible};

fn any_text() -> impl Strategy<Value = String> {
    vec(any::<char>(), 0..30).prop_map(String::from_iter)
}

proptest! {
    #![proptest_config(crate::testing::seeded(256))]

    #[test]
    fn any_text_reads_back_after_a_byte_order_mark(text in any_text()) {
        let marked = format!("\u{feff}{text}");
        let utf16 = |bytes: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
        for bytes in [marked.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
            prop_assert_eq!(&decode(&bytes), &text);
        }
    }

    #[test]
    fn code_with_a_comment_in_any_script_reads_back_without_one(comment in "\\PC{0,12}") {
        let text = format!("fn main() {{}} // {comment}\nfn other() {{}}\n");
        let utf16 = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
        for bytes in [text.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
            prop_assert_eq!(&decode(&bytes), &text);
        }
    }

    #[test]
    fn every_line_end_reads_the_same(lines in vec("[a-zé ]{0,5}", 0..6), end in select(&["\n", "\r\n", "\r", "\r\r\n"][..])) {
        prop_assert_eq!(decode_lines(lines.join(end).as_bytes()), lines.join("\n"));
    }

    #[test]
    fn what_is_spelled_out_is_a_rust_literal_of_the_text(text in any_text()) {
        let text = text.replace(['\\', '"'], "");
        let shown = one_line(&text);
        prop_assert!(!shown.contains(|c: char| c.is_control() && c != '\t'));
        prop_assert_eq!(&visible(&shown), &shown);
        prop_assert_eq!(syn::parse_str::<syn::LitStr>(&format!("\"{shown}\"")).unwrap().value(), text);
    }

    #[test]
    fn a_number_is_grouped_by_threes(number: u64, shift in 0..64) {
        let shown = thousands(number >> shift);
        prop_assert_eq!(shown.replace(',', "").parse(), Ok(number >> shift));
        prop_assert!(shown.split(',').skip(1).all(|group| group.len() == 3) && shown.find(',').unwrap_or(shown.len()) <= 3);
    }
}
