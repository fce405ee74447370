//! Text that comes from people or other programs, and text shown to people.

use std::borrow::Cow;

use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Deserializer};
use serde_json::Value;

/// Decodes a text file however an editor saved it: UTF-8 or UTF-16, with or without a byte-order mark.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, String> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let (pairs, rest) = bytes.as_chunks::<2>();
        char::decode_utf16(pairs.iter().copied().map(unit))
            .collect::<Result<String, _>>()
            .ok()
            .filter(|_| rest.is_empty())
            .map(Cow::Owned)
            .ok_or_else(|| "it starts as UTF-16 but is not valid UTF-16; save it as UTF-8".to_owned())
    };
    match bytes {
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [1..0x80, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..0x80, ..] => utf16(bytes, u16::from_be_bytes),
        _ => {
            let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
            str::from_utf8(bytes).map(Cow::Borrowed).map_err(|error| {
                let line = 1 + bytes[..error.valid_up_to()].iter().filter(|&&byte| byte == b'\n').count();
                format!("line {line} is not UTF-8; save the file as UTF-8")
            })
        }
    }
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

/// Joins at most `most` items with commas, and counts the others.
pub fn abridge(items: impl ExactSizeIterator<Item = impl Into<String>>, most: usize) -> String {
    let others = items.len().saturating_sub(most);
    let shown = items.take(most).map(Into::into).collect::<Vec<String>>().join(", ");
    if others == 0 { shown } else { format!("{shown} and {others} more") }
}

/// The few known names that are nearest to a mistyped one, nearest first.
pub fn nearest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let typed = typed.to_lowercase();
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
    fn every_way_of_saving_gives_the_same_text() {
        let text = "name = \"é\"\r\n";
        let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        let marked = |mark: &[u8], rest: &[u8]| [mark, rest].concat();
        for saved in [
            marked(b"\xef\xbb\xbf", text.as_bytes()),
            marked(b"\xff\xfe", &little),
            marked(b"\xfe\xff", &big),
            little,
            big,
        ] {
            assert_eq!(decode(&saved).unwrap(), text);
        }
    }

    #[test]
    fn a_code_page_is_refused_with_its_line() {
        assert!(decode(b"a\n\xe9").unwrap_err().starts_with("line 2"));
    }

    #[test]
    fn escape_codes_are_spelled_out() {
        assert_eq!(printable("\u{1b}[31mé\n"), "\\u{1b}[31mé\\n");
    }
}
