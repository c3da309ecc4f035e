//! Text as people save it, and text made safe to show.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The encoding of a file, and the length of its byte-order mark.
pub fn detect(bytes: &[u8]) -> (&'static Encoding, usize) {
    if let Some(marked) = Encoding::for_bom(bytes) {
        return marked;
    }
    // Unmarked UTF-16 shows in the zero half of its ASCII characters.
    let zeros = |start: usize| bytes.iter().skip(start).step_by(2).filter(|&&b| b == 0).count();
    let encoding = if zeros(1) * 4 > bytes.len() {
        UTF_16LE
    } else if zeros(0) * 4 > bytes.len() {
        UTF_16BE
    } else if str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        likeliest_code_page(bytes)
    };
    (encoding, 0)
}

/// Whether [`detect`] can only have guessed this encoding.
pub fn is_guess(encoding: &'static Encoding) -> bool {
    ![UTF_8, UTF_16LE, UTF_16BE].contains(&encoding)
}

fn likeliest_code_page(bytes: &[u8]) -> &'static Encoding {
    // A few accents say too little to the detector. Where they read as Western letters in Latin words, they are.
    let western = WINDOWS_1252.decode_without_bom_handling(bytes).0;
    let is_western = |word: &str| {
        let accents = word.chars().filter(|c| !c.is_ascii());
        accents.clone().all(|c| "àâäáãåçéèêëíîïñóôöõúùûüßœ’".contains(c.to_lowercase().next().unwrap_or(c)))
            && accents.count() <= word.chars().filter(char::is_ascii_alphabetic).count() + 1
    };
    if western.split(|c: char| c.is_ascii() && !c.is_ascii_alphabetic()).all(is_western) {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    detector.guess(None, Utf8Detection::Deny)
}

/// Decodes UTF-8, UTF-16 or the likeliest legacy code page, without the byte-order mark. Line ends are kept.
pub fn decode(bytes: &[u8]) -> String {
    let (encoding, mark) = detect(bytes);
    encoding.decode_without_bom_handling(&bytes[mark..]).0.into_owned()
}

/// Like [`decode`], with every line ending in `\n`.
pub fn decode_lines(bytes: &[u8]) -> String {
    let text = decode(bytes);
    if !text.contains('\r') {
        text
    } else if text.contains('\n') {
        text.split('\n').map(|line| line.trim_end_matches('\r')).collect::<Vec<_>>().join("\n")
    } else {
        text.replace('\r', "\n")
    }
}

/// Spells out the characters that a terminal would obey, XML forbids or that reorder text.
/// Line feeds and tabs stay.
pub fn visible(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        let hidden = c.is_control()
            || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}');
        if hidden && !matches!(c, '\n' | '\t') {
            shown.extend(c.escape_default());
        } else {
            shown.push(c);
        }
    }
    shown
}

/// Like [`visible`], for a place that has one line only.
pub fn one_line(text: &str) -> String {
    visible(text).replace('\n', "\\n")
}

/// The first `most` characters, with a mark where the rest was.
pub fn clip(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// `1234567` as `1,234,567`.
pub fn thousands(number: impl Into<u128>) -> String {
    let digits = number.into().to_string();
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}

/// Rounded, but never to 0% or 100% unless it is so.
pub fn percent(part: u64, whole: u64) -> String {
    match (100.0 * part as f64 / whole.max(1) as f64).round() {
        0.0 if part > 0 => "<1%".to_owned(),
        100.0.. if part < whole => "99%".to_owned(),
        share => format!("{}%", share.min(100.0)),
    }
}

/// "a", "a and b", "a, b and c".
pub fn listed(items: impl IntoIterator<Item = String>) -> String {
    let mut items: Vec<String> = items.into_iter().collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} and {last}", items.join(", ")) }
}

/// "1 seed", "2 seeds".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The known word that `typed` most likely meant.
pub fn suggest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed = typed.to_lowercase();
    known
        .into_iter()
        .map(|word| (strsim::jaro_winkler(&typed, &word.to_lowercase()), word))
        .filter(|(likeness, _)| *likeness > 0.75)
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, word)| word)
}

/// The next step after an unknown word: the likeliest known one, or else all of them.
pub fn did_you_mean<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let known: Vec<&str> = known.into_iter().collect();
    match suggest(typed, known.iter().copied()) {
        Some(word) => format!("did you mean `{word}`?"),
        None if known.is_empty() => "remove it: there is nothing to choose from".to_owned(),
        None => format!("use one of: {}", known.join(", ")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_ordinary_encoding_reads_the_same() {
        let text = "// été\r\nfn f() {}\r\n";
        let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        for bytes in [
            text.as_bytes().to_vec(),
            [b"\xef\xbb\xbf", text.as_bytes()].concat(),
            [b"\xff\xfe", &little[..]].concat(),
            little,
            big,
            WINDOWS_1252.encode(text).0.to_vec(),
            text.replace('\n', "").into_bytes(),
        ] {
            assert_eq!(decode_lines(&bytes), "// été\nfn f() {}\n");
        }
    }

    #[test]
    fn a_legacy_code_page_is_detected() {
        for (label, text) in [
            ("windows-1252", "name\nIñigo Nuñez\nZoé\n"),
            ("windows-1252", "// « déjà vu » à 20 °C\n"),
            ("windows-1252", "name\nSøren Kjærgaard\nBjørn Håkonsen\n"),
            ("windows-1250", "name\nŁukasz Żółć\nMałgorzata Wiśniewska\n"),
            ("windows-1250", "name\nJiří Dvořák\nTomáš Černý\n"),
            ("windows-1251", "name\nИван Петров\nМария Соколова\n"),
            ("windows-1253", "name\nΓιώργος Παπαδόπουλος\n"),
            ("shift_jis", "// 配列の合計を返す\n"),
        ] {
            let bytes = Encoding::for_label(label.as_bytes()).unwrap().encode(text).0;
            assert_eq!(decode(&bytes), text);
            assert!(is_guess(detect(&bytes).0));
        }
    }

    #[test]
    fn control_characters_are_spelled_out() {
        assert_eq!(visible("a\x1b[2J\r\u{9b}\u{ffff}\n\té"), "a\\u{1b}[2J\\r\\u{9b}\\u{ffff}\n\té");
    }
}
