//! Single values in a validator's output, in the forms that programs give them.

use std::sync::LazyLock;

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use regex::Regex;
use serde_json::Value;

/// Why an entry gives no facts.
pub enum Problem {
    /// The adapter is at fault, and the validator must not be blamed.
    NoSuchKey(String),
    ImpossibleValue,
}

/// rpki-client 8.3 can end a list with a comma. That changes no payload, and payloads are what is judged.
pub fn parse_json(text: &str) -> Result<Value, String> {
    static LAST_COMMA: LazyLock<Regex> = LazyLock::new(|| Regex::new(r",(\s*[\]}])").expect("a valid pattern"));
    serde_json::from_str(text)
        .or_else(|error| serde_json::from_str(&LAST_COMMA.replace_all(text, "$1")).map_err(|_| error))
        .map_err(|error| format!("it is not JSON: {error}"))
}

pub fn lookup<'a>(value: &'a Value, path: &str) -> Option<&'a Value> {
    value
        .get(path)
        .or_else(|| path.split('.').filter(|key| !key.is_empty()).try_fold(value, |value, key| value.get(key)))
}

pub fn field<'a>(entry: &'a Value, path: &str) -> Result<&'a Value, Problem> {
    lookup(entry, path).ok_or_else(|| Problem::NoSuchKey(path.into()))
}

pub fn keys_of(value: &Value) -> String {
    value.as_object().map_or_else(
        || "no keys at all".into(),
        |object| spec::text::abridge(object.keys().map(|key| format!("`{key}`")), 12),
    )
}

/// 64496, "64496" or "AS64496".
pub fn number(value: &Value) -> Result<u32, Problem> {
    let number = value.as_u64().or_else(|| value.as_str()?.trim_start_matches(['A', 'S', 'a', 's']).parse().ok());
    number.and_then(|number| number.try_into().ok()).ok_or(Problem::ImpossibleValue)
}

/// A list, or one text with spaces, commas or semicolons in it.
pub fn numbers(value: &Value) -> Result<Vec<u32>, Problem> {
    match value {
        Value::Null => Ok(Vec::new()),
        Value::Array(values) => values.iter().map(number).collect(),
        Value::String(text) => {
            text.split([' ', ',', ';']).filter(|part| !part.is_empty()).map(|part| number(&part.into())).collect()
        }
        single => number(single).map(|asn| vec![asn]),
    }
}

/// `AB:CD` or `abcd`.
pub fn hexadecimal(value: &Value) -> Result<Vec<u8>, Problem> {
    value.as_str().and_then(|text| hex::decode(text.replace(':', "")).ok()).ok_or(Problem::ImpossibleValue)
}

/// In either alphabet, with or without padding.
pub fn base64(value: &Value) -> Result<Vec<u8>, Problem> {
    let url_safe = value.as_str().map(|text| text.trim_end_matches('=').replace('+', "-").replace('/', "_"));
    url_safe.and_then(|text| BASE64_URL_SAFE_NO_PAD.decode(text).ok()).ok_or(Problem::ImpossibleValue)
}
