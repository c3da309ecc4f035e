//! Text as people save it.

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
}
