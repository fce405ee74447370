//! Text that comes from people or other programs, and text shown to people.

use std::borrow::Cow;

use encoding_rs::UTF_8;
use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Deserializer};
use serde_json::Value;

/// Decodes a text file, which is UTF-8 unless its byte-order mark says UTF-16.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, String> {
    let (text, encoding, is_malformed) = UTF_8.decode(bytes);
    let line_of = |wanted: char| 1 + text.chars().take_while(|&c| c != wanted).filter(|&c| c == '\n').count();
    if is_malformed {
        let line = line_of(char::REPLACEMENT_CHARACTER);
        return Err(format!("line {line} is not {}; save the file as UTF-8", encoding.name()));
    }
    if text.contains('\0') {
        let line = line_of('\0');
        return Err(format!(
            "line {line} has a zero byte, as a binary file or UTF-16 without a byte-order mark has; save the file as UTF-8"
        ));
    }
    Ok(text)
}

/// Decodes a file whose faults are to be described and not refused. What is malformed becomes U+FFFD.
pub fn decode_lossy(bytes: &[u8]) -> Cow<'_, str> {
    UTF_8.decode(bytes).0
}

/// Reads one name of a fixed set, or a list of them, in any letter case.
pub fn any_case<'de, D: Deserializer<'de>, T: DeserializeOwned>(deserializer: D) -> Result<T, D::Error> {
    fn lowered(value: Value) -> Value {
        match value {
            Value::String(name) => name.trim().to_lowercase().into(),
            Value::Array(names) => names.into_iter().map(lowered).collect(),
            other => other,
        }
    }
    serde_json::from_value(lowered(Value::deserialize(deserializer)?)).map_err(D::Error::custom)
}

/// Spells out control and direction characters, so that foreign text cannot steer a terminal or break a line.
pub fn printable(text: &str) -> Cow<'_, str> {
    let is_hidden = |c: char| {
        c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
    };
    if !text.contains(is_hidden) {
        return Cow::Borrowed(text);
    }
    text.chars().map(|c| if is_hidden(c) { c.escape_default().collect() } else { String::from(c) }).collect()
}

/// The text up to the first full stop that ends a sentence, or all of it.
pub fn first_sentence(text: &str) -> &str {
    text.split_inclusive(". ").next().unwrap_or_default().trim_end()
}

/// A sentence as the end of another: without its full stop, and in lower case unless it starts with a name.
pub fn within_sentence(sentence: &str) -> String {
    let sentence = sentence.trim_end_matches('.');
    let Some((first, rest)) = sentence.split_once(' ') else { return sentence.into() };
    let is_ordinary_word = first != "I" && first.chars().skip(1).all(|c| c.is_ascii_lowercase());
    // Two capitals in a row make a name, such as "Basic Constraints", unless the first is an article or the like.
    let is_determiner = ["A", "An", "Another", "Both", "Each", "Every", "No", "One", "The", "Two"].contains(&first);
    if is_ordinary_word && (is_determiner || !rest.starts_with(char::is_uppercase)) {
        format!("{} {rest}", first.to_lowercase())
    } else {
        sentence.into()
    }
}

/// Joins at most `most` items with commas, and counts the others.
pub fn abridge(items: impl ExactSizeIterator<Item = impl Into<String>>, most: usize) -> String {
    let others = items.len().saturating_sub(most);
    let shown = items.take(most).map(Into::into).collect::<Vec<String>>().join(", ");
    if others == 0 { shown } else { format!("{shown} and {others} more") }
}

/// The few known names that are nearest to a mistyped one, nearest first.
pub fn nearest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    // No known name is this long, and each comparison takes time in proportion to the length.
    let typed = typed.chars().take(200).collect::<String>().to_lowercase();
    let mut ranked: Vec<(f64, &str)> = known
        .into_iter()
        .map(|name| {
            let bonus = if name.contains(&typed) { 0.5 } else { 0.0 };
            (strsim::normalized_damerau_levenshtein(&typed, &name.to_lowercase()) + bonus, name)
        })
        .collect();
    ranked.sort_by(|left, right| right.0.total_cmp(&left.0).then(left.1.cmp(right.1)));
    ranked.into_iter().take(3).map(|(_, name)| name).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_byte_order_mark_tells_the_encoding() {
        let text = "name = \"é\"\r\n";
        let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        let marked = |mark: &[u8], rest: &[u8]| [mark, rest].concat();
        for saved in [
            marked(b"\xef\xbb\xbf", text.as_bytes()),
            marked(b"\xff\xfe", &little),
            marked(b"\xfe\xff", &big),
            text.into(),
        ] {
            assert_eq!(decode(&saved).unwrap(), text);
        }
    }

    #[test]
    fn a_code_page_is_refused_with_its_line() {
        assert!(decode(b"a\n\xe9").unwrap_err().starts_with("line 2"));
    }

    #[test]
    fn utf_16_is_refused_if_it_is_cut_or_has_no_byte_order_mark() {
        assert!(decode(b"\xff\xfea\0b").unwrap_err().contains("is not UTF-16LE"));
        for bytes in [b"a\0b\0", b"\0a\0b"] {
            assert!(decode(bytes).unwrap_err().contains("UTF-16 without a byte-order mark"));
        }
    }

    #[test]
    fn escape_codes_are_spelled_out() {
        assert_eq!(printable("\u{1b}[31mé\n"), "\\u{1b}[31mé\\n");
    }
}
